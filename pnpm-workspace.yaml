packages:
  - packages/*
  - examples/*
  - tests
allowBuilds:
  esbuild: false
  sharp: false
