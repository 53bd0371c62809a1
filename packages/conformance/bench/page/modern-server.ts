import { createSSRApp } from 'vue'
import { createMemoryHistory, createRouter } from 'vue-router'
import { renderToString } from 'vue/server-renderer'
import { serveRequests, shell } from './request'

serveRequests(async (routes, url) => {
  const router = createRouter({ history: createMemoryHistory(), routes })
  const app = createSSRApp(shell).use(router)
  await router.push(url)
  return renderToString(app)
})
