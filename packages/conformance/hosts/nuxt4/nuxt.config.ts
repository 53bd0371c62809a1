export default defineNuxtConfig({
  compatibilityDate: '2026-01-01',
  telemetry: false,
  devtools: { enabled: false },
  sourcemap: false,
  routeRules: { '/offers': { prerender: true } },
  app: {
    pageTransition: { name: 'fade', mode: 'out-in' },
    head: { title: 'Shop', link: [{ rel: 'icon', href: 'data:,' }] },
  },
})
