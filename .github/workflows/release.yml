name: Release

on:
  push:
    branches: [main]

concurrency: release

permissions:
  contents: write

jobs:
  release:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      # The tests before a release need these. In CI, .ci/run installs them.
      - run: >
          sudo apt-get update -qq && sudo apt-get install -y -qq --no-install-recommends
          graphviz eprover z3 python3-nltk texlive-latex-base texlive-pictures
      - run: npm run setup
      # Publishes the versions that npm lacks, unless changesets wait to be applied.
      - if: hashFiles('.changeset/*.md', '!.changeset/README.md') == ''
        uses: changesets/action@v1
        with:
          publish: npx pnpm release
          createGithubReleases: false
        env:
          UTOOL_TEST_TOOLS: required
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
