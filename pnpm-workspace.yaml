packages:
  - packages/*
  - examples/*
  - test
  - test/newer
  - bench

onlyBuiltDependencies:
  - esbuild
  - node

# Tests hold several versions of one tool side by side, so a peer is always named by whoever needs it.
autoInstallPeers: false
