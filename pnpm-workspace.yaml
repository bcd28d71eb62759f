packages:
  - packages/*
  - apps/*
  - tools

allowBuilds:
  '@vaadin/vaadin-usage-statistics': false
  esbuild: false
  rs-module-lexer: false

verifyDepsBeforeRun: false
