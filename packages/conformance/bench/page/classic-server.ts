import Vue from 'vue'
import Router from 'vue-router'
// Its `index.js` would compare its version with the workspace's Vue 3.
import { createRenderer } from 'vue-server-renderer/build.prod.js'
import { serveRequests, shell } from './request'

Vue.use(Router)
const renderer = createRenderer()

serveRequests(async (routes, url) => {
  const router = new Router({ mode: 'abstract', routes })
  const app = new Vue({ ...shell, router })
  await router.push(url)
  return renderer.renderToString(app)
})
