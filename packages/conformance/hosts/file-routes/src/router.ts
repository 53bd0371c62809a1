import { createRouter, createWebHistory, loaders } from 'vue-switchyard'
import { handleHotUpdate, routes } from 'vue-switchyard/auto-routes'

export const router = createRouter({ history: createWebHistory(), routes, plugins: [loaders()] })

handleHotUpdate(router)
