import { existsSync } from 'node:fs'

export default {
  telemetry: false,
  head: { title: 'Library', link: [{ rel: 'icon', href: 'data:,' }] },
  // The test adds this file, from the manual, for one of its builds.
  plugins: ['./plugins/strict-compat.js'].filter(existsSync),
  router: { base: '/library/' },
  // The loading screen opens a connection of its own, and minifying only takes time.
  build: { loadingScreen: false, indicator: false, terser: false, optimizeCSS: false },
}
