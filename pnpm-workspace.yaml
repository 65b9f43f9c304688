packages:
  - packages/*
  - examples/*
  # Their hosts are heavy, so only their tests install them, from the packed packages.
  - "!examples/docusaurus"
  - "!examples/next"
  - test
  - test/bench
  - test/hosts
  - test/site-bench

# Filtered installs stay small: a command installs only the projects that it runs.
dedupePeerDependents: false

# The packages name each other by version, not `workspace:*`, so that `npm pack` gives working tarballs too.
linkWorkspacePackages: true

# Astro is an optional peer of the plugin, which only its example installs.
autoInstallPeers: false

allowBuilds:
  esbuild: false
  node: true
  sharp: false
