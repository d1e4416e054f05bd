name: build

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, macos-15, windows-2025]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-java@v5
        with: {distribution: temurin, java-version: 17, cache: maven}
      # A test whose audio server or browser is missing says so and is skipped.
      - run: mvn -B --no-transfer-progress verify

  # With every audio server, and no test skipped.
  all-checks:
    runs-on: ubuntu-24.04
    container:
      image: debian:12
      options: --init --shm-size=2g --ulimit rtprio=95 --ulimit memlock=-1 --cap-add=SYS_NICE
    timeout-minutes: 45
    steps:
      - run: apt-get update -qq && apt-get install -qq -y git ca-certificates
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with: {node-version: 24}
      - run: git config --global --add safe.directory "$PWD" && .ci/run

  package:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, macos-15, windows-2025]
        include:
          # The oldest system that FFmpeg's libraries allow, since a .deb needs its builder's.
          - {os: ubuntu-24.04, container: 'ubuntu:22.04'}
    runs-on: ${{ matrix.os }}
    container: ${{ matrix.container }}
    timeout-minutes: 20
    steps:
      - if: matrix.container
        run: apt-get update -qq && apt-get install -qq -y git maven dpkg-dev binutils
      - uses: actions/checkout@v7
      - uses: actions/setup-java@v5
        with: {distribution: temurin, java-version: 17, cache: maven}
      - run: packaging/build
        shell: bash
      - uses: actions/upload-artifact@v7
        with:
          name: package-${{ matrix.os }}
          path: target/packages/*
          if-no-files-found: error

  release:
    if: startsWith(github.ref, 'refs/tags/')
    needs: [test, all-checks, package]
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v8
        with: {pattern: 'package-*', merge-multiple: true, path: packages}
      - run: gh release create "$GITHUB_REF_NAME" packages/* --repo "$GITHUB_REPOSITORY" --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}
