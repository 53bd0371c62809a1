packages:
  - packages/*
  - packages/conformance/libraries/*
  - packages/conformance/parity/legacy
  - playground
  - deploy

# `pnpm test` and `pnpm start` install by themselves on a fresh clone.
verifyDepsBeforeRun: install

ignoredBuiltDependencies:
  # Its install script only prints a banner.
  - core-js
  # Its binary comes as an optional dependency, so its install script has nothing to do.
  - esbuild

# webpack 4's file watcher for old Node versions: many packages that no test runs.
ignoredOptionalDependencies:
  - watchpack-chokidar2
