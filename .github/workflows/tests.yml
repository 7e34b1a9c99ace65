name: tests

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

env:
  # Only a private repository needs this licence for MATLAB.
  MLM_LICENSE_TOKEN: ${{ secrets.MLM_LICENSE_TOKEN }}

jobs:
  all:
    runs-on: ubuntu-24.04
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v5
      # For the JDKs of tests/jdks that the runner lacks.
      - uses: mamba-org/setup-micromamba@v2
      - run: .ci/run

  # The README's steps on a system with none of the tools, then the host tests in its Octave.
  octave:
    strategy:
      fail-fast: false
      matrix:
        image: ['debian:12', 'debian:stable', 'debian:testing']
    runs-on: ubuntu-24.04
    timeout-minutes: 45
    container:
      image: ${{ matrix.image }}
      options: --init
    env:
      LANG: C.UTF-8
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v5
      - run: examples/run
      - run: tests/first-example
      - name: Install what the host tests need
        run: |
          source tools/setup.sh
          install_missing gcc libc6-dev gfortran procps "${display_packages[@]}"
      - run: tests/host-tests

  packages:
    uses: ./.github/workflows/packages.yml

  matlab:
    needs: packages
    strategy:
      fail-fast: false
      matrix:
        include:
          # The oldest release on offer, with its own Java 8 and no toolbox.
          - {os: ubuntu-22.04, release: R2021a, products: ''}
          - {os: windows-2022, release: R2021a, products: ''}
          - {os: ubuntu-24.04, release: latest, products: MATLAB_Support_for_OpenJDK}
          - {os: macos-15, release: latest, products: MATLAB_Support_for_OpenJDK}
          - os: windows-2025
            release: latest
            products: >-
              MATLAB_Support_for_OpenJDK Parallel_Computing_Toolbox
              Optimization_Toolbox Global_Optimization_Toolbox
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v5
      - uses: actions/download-artifact@v4
        with:
          name: packages
      - id: setup
        uses: matlab-actions/setup-matlab@v3
        with:
          release: ${{ matrix.release }}
          products: ${{ matrix.products }}
      - name: dgo.selftest
        uses: matlab-actions/run-command@v3
        with:
          command: addpath('matlab'); dgo.selftest
      - name: The tests of both hosts
        if: ${{ !cancelled() && steps.setup.outcome == 'success' }}
        uses: matlab-actions/run-command@v3
        with:
          command: addpath(fullfile(pwd(), 'tests')); run_host_tests()
      - name: The tests that need MATLAB
        if: ${{ !cancelled() && steps.setup.outcome == 'success' }}
        uses: matlab-actions/run-command@v3
        with:
          command: addpath(fullfile(pwd(), 'tests')); run_host_tests('', 'matlab')
      - name: The installed toolbox
        if: ${{ !cancelled() && steps.setup.outcome == 'success' }}
        uses: matlab-actions/run-command@v3
        with:
          command: addpath(fullfile(pwd(), 'tests')); run_host_tests('', 'toolbox')

  windows-command-line:
    needs: packages
    runs-on: windows-2025
    timeout-minutes: 20
    defaults:
      run:
        shell: cmd
    steps:
      - uses: actions/checkout@v5
      - uses: actions/download-artifact@v4
        with:
          name: packages
      - name: A script works after a checkout on Windows
        shell: bash
        run: |
          test "$(git ls-files --eol tools/jdgo | awk '{ print $2 }')" = w/lf
          unzip -q dist/*.zip -d "a folder"
      - run: call "a folder\jdgo\bin\jdgo.cmd" solve --problem Branin --maxevals 50
      - run: call mvn -B -q package -Dtest=WindowsRulesTest,TempFoldersTest -Dsurefire.failIfNoSpecifiedTests=false
      - run: call tools\jdgo.cmd solve --lower 0 --upper 1 --maxevals 5 -- cmd /c echo {x1}
