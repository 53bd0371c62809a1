packages:
  - packages/*
  - packages/conformance/parity/legacy
  - playground
  - deploy

# An install asks no question, since there may be no terminal to answer in.
confirmModulesPurge: false
# The version is pinned in scripts/pnpm.
updateNotifier: false

ignoredBuiltDependencies:
  # Its binary comes as an optional dependency, so its install script has nothing to do.
  - esbuild
