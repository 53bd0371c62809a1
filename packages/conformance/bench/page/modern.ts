import { createApp, nextTick } from 'vue'
import { createMemoryHistory, createRouter } from 'vue-router'
import { serve } from './serve'

serve({
  createRouter: (routes) => createRouter({ history: createMemoryHistory(), routes }),
  resolve: (router, to) => router.resolve(to),
  mount(options, router, parent) {
    const app = createApp(options).use(router)
    app.mount(parent)
    return () => app.unmount()
  },
  nextTick,
})
