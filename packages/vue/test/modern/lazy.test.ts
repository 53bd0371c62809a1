import { expect, test } from 'vitest'
import { modernRouter, page } from './harness'

const component = page('page')

test('a lazy component that a guard puts on a record that stays is loaded', async () => {
  const router = modernRouter([{ path: '/:slug', component }])
  await router.push('/a')
  const other = page('other')
  router.beforeEach((to) => void (to.matched[0].components.default = async () => other))
  await router.push('/b')
  expect(router.currentRoute.value.matched[0].components.default).toBe(other)
})

test('a plain function that was loaded is not taken for a loader', async () => {
  const functional = () => null
  const router = modernRouter([
    { path: '/:slug', component: async () => ({ default: functional }) },
  ])
  for (const path of ['/a', '/b']) await router.push(path)
  expect(router.currentRoute.value.matched[0].components.default).toBe(functional)
})
