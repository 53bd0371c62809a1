packages:
  - packages/*
  - playground

# `pnpm test` and `pnpm start` install by themselves on a fresh clone.
verifyDepsBeforeRun: install

# Its binary comes as an optional dependency, so its install script has nothing to do.
ignoredBuiltDependencies:
  - esbuild
