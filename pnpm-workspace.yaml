packages:
  - packages/*
  - examples/*
  - test

# Filtered installs stay small: a command installs only the projects that it runs.
dedupePeerDependents: false

allowBuilds:
  esbuild: false
  node: true
  sharp: false
