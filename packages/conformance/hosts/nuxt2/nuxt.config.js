export default {
  telemetry: false,
  head: { title: 'Library', link: [{ rel: 'icon', href: 'data:,' }] },
  router: { base: '/library/' },
  // The loading screen opens a connection of its own, and minifying only takes time.
  build: { loadingScreen: false, indicator: false, terser: false, optimizeCSS: false },
}
