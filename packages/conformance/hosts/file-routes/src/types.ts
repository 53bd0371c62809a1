// Each expected error shows that the generated types have reached the router.
import { defineLoader, useRoute } from 'vue-switchyard'
import { router } from './router'

export function useGeneratedTypes(): string {
  router.push({ name: '/stations/[id]', params: { id: 7 } })
  // @ts-expect-error -- no route has this name
  router.push({ name: '/station/[id]' })
  // @ts-expect-error -- the <route> block has renamed it
  router.push({ name: '/' })
  // @ts-expect-error -- the route has no such param
  router.push({ name: '/stations/[id]', params: { zone: 7 } })
  // @ts-expect-error -- the route has no such param
  defineLoader('/stations/[id]', ({ params }) => params.zone)
  // @ts-expect-error -- a page cannot choose its component
  definePage({ component: {} })
  return useRoute('/stations/[id]').params.id
}
