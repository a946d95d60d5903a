packages:
  - packages/*
  - apps/*
  - tools/*

engineStrict: true
# npm fills node_modules first when it installs this repository from git.
confirmModulesPurge: false
onlyBuiltDependencies:
  - esbuild
