# Attaches the archives to the release of a tag such as v1.1.0.
name: release

on:
  push:
    tags: ['v*']

permissions:
  contents: read

jobs:
  packages:
    uses: ./.github/workflows/packages.yml

  attach:
    needs: packages
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    env:
      GH_TOKEN: ${{ github.token }}
      GH_REPO: ${{ github.repository }}
      TAG: ${{ github.ref_name }}
    steps:
      - uses: actions/download-artifact@v4
        with:
          name: packages
      - name: The tag names the version that was built
        run: test -f "dist/jdgo-${TAG#v}.zip"
      - run: gh release view "$TAG" || gh release create "$TAG" --verify-tag --generate-notes
      - run: gh release upload "$TAG" dist/* --clobber
