packages:
  - packages/*
  - examples/*
  - tests
  - bench
allowBuilds:
  esbuild: false
  sharp: false
