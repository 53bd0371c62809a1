packages:
  - packages/*
  - packages/conformance/parity/legacy
  - playground
  - deploy

ignoredBuiltDependencies:
  # Its install script only prints a banner.
  - core-js
  # Its binary comes as an optional dependency, so its install script has nothing to do.
  - esbuild
