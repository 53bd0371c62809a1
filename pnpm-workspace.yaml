packages:
  - packages/*
  - playground

# `pnpm test` and `pnpm start` install by themselves on a fresh clone.
verifyDepsBeforeRun: install
