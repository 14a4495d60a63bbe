# Runs the tests, and then publishes the dist/ that they tested to GitHub Pages.
# Under Settings → Pages, set the source to "GitHub Actions".
name: Pages

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: pages

jobs:
  build:
    runs-on: ubuntu-latest
    # As root in a Debian container, scripts/test installs the browsers and TeX by itself.
    container: rust:bookworm
    steps:
      - uses: actions/checkout@v7
      - run: git config --global --add safe.directory "$PWD"
      - uses: actions/cache@v6
        with:
          path: ~/.cache/garey-johnson
          key: tools-${{ runner.os }}-${{ hashFiles('Trunk.toml', 'Cargo.lock') }}
      - run: scripts/test
        env:
          GJ_TOOLCHAIN: rustup
      - uses: actions/upload-pages-artifact@v5
        with:
          path: dist

  deploy:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v5
