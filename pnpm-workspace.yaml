packages:
  - packages/*
  - apps/*
  - packages/prisma/test/prisma6

allowBuilds:
  esbuild: false
