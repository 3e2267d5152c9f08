packages:
  - packages/*
  - playground
  - docs
ignoredBuiltDependencies:
  - esbuild
