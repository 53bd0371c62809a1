// Nuxt's own types are built on the router's. Each expected error shows that one is not `any`.
import type { RouteLocationNormalizedLoaded, Router } from 'vue-router'

declare module 'vue-router' {
  interface RouteMeta {
    shelf?: number
  }
}

export function useRouterTypes(): [Router, RouteLocationNormalizedLoaded] {
  const router = useRouter()
  const route = useRoute()
  // @ts-expect-error -- a number is no location
  router.push(1)
  // @ts-expect-error -- a number is no location
  navigateTo(1)
  // @ts-expect-error -- declared above as a number
  route.meta.shelf = 'top'
  // @ts-expect-error -- Nuxt adds `keepalive` to the router's `RouteMeta`
  route.meta.keepalive = 'yes'
  // @ts-expect-error -- a router has no such method
  useNuxtApp().$router.fly()
  return [router, route]
}

export function useTypedPages(): string {
  navigateTo({ name: 'products-id', params: { id: 1 } })
  // @ts-expect-error -- no page has this name
  navigateTo({ name: 'product-id' })
  // @ts-expect-error -- the page has no such param
  useRouter().push({ name: 'products-id', params: { topic: 1 } })
  return useRoute('notes-topic').params.topic
}
