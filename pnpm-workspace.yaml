packages:
  - packages/*
  - apps/*
  - tools

allowBuilds:
  esbuild: false
  rs-module-lexer: false

verifyDepsBeforeRun: false
