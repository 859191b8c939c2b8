name: build

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-java@v5
        with: { distribution: temurin, java-version: "17", cache: maven }
      - uses: actions/setup-python@v6
        id: python
        with: { python-version: "3.12" }
      - run: mvn --batch-mode verify "-Dargand.requireBrowser=true"
        env:
          # On Windows, set-up would otherwise ask py for its newest.
          ARGAND_PYTHON: ${{ steps.python.outputs.python-path }}

  bundles:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-java@v5
        with: { distribution: temurin, java-version: "17", cache: maven }
      - uses: actions/setup-python@v6
        with: { python-version: "3.12" }
      - uses: mamba-org/setup-micromamba@v2
        with: { init-shell: none }
      - run: mvn --batch-mode -Pbundle
      - run: cp target/argand-all.jar target/bundles
      - uses: actions/upload-artifact@v4
        with: { name: downloads, path: target/bundles, compression-level: 0, if-no-files-found: error }

  release:
    if: github.ref_type == 'tag'
    needs: [test, bundles]
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with: { name: downloads, path: downloads }
      - run: gh release create "$GITHUB_REF_NAME" downloads/* --repo "$GITHUB_REPOSITORY" --verify-tag --notes "CHANGELOG.md says what to do when you upgrade."
        env:
          GH_TOKEN: ${{ github.token }}

  site:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-java@v5
        with: { distribution: temurin, java-version: "17", cache: maven }
      - uses: actions/setup-python@v6
        with: { python-version: "3.12" }
      - run: mvn --batch-mode -Psite
      - uses: actions/upload-pages-artifact@v4
        with: { path: notebooks/site }

  pages:
    if: github.event_name == 'push' && github.ref == 'refs/heads/main'
    needs: site
    runs-on: ubuntu-latest
    timeout-minutes: 15
    concurrency: pages
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - uses: actions/deploy-pages@v4
        id: deploy
