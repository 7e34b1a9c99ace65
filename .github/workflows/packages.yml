# Builds the archives for the other workflows.
name: packages

on:
  workflow_call:

permissions:
  contents: read

jobs:
  build:
    runs-on: ubuntu-24.04
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v5
      - run: tools/package
      - uses: actions/upload-artifact@v4
        with:
          name: packages
          path: |
            dist/
            matlab/lib/
          if-no-files-found: error
