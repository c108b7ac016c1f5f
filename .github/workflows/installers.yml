name: Installers

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        include:
          - os: ubuntu-latest
            app: dist/linux-unpacked/routebound
            display: xvfb-run --auto-servernum
          - os: windows-latest
            app: dist/win-unpacked/Routebound.exe
          - os: macos-latest
            app: dist/mac-arm64/Routebound.app/Contents/MacOS/Routebound
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - run: npm run installers
      - run: npx install-electron
      - name: Allow Chromium's sandbox its user namespaces
        if: runner.os == 'Linux'
        run: sudo sysctl kernel.apparmor_restrict_unprivileged_userns=0
      - name: Run the checkout and the packaged app in Electron
        run: ${{ matrix.display }} npm test real-electron
        env:
          ROUTEBOUND_PACKAGED_APP: ${{ matrix.app }}
      - uses: actions/upload-artifact@v4
        with:
          name: routebound-${{ runner.os }}
          if-no-files-found: error
          path: |
            dist/*.AppImage
            dist/*.exe
            dist/*.dmg
