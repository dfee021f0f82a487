packages:
  - packages/*
  - examples/*
  - tests
  - tests/astro/versions/*
allowBuilds:
  esbuild: false
  sharp: false
