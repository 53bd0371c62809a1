import { describe, expect, test } from 'vitest'
import { pairs } from './support/pairs'

describe.each(pairs)('$name', ({ Vue, version, createRouter, mount }) => {
  test('is a production build on its own Vue', async () => {
    expect(Vue.version.startsWith(version)).toBe(true)
    expect(() => createRouter({ routes: 7 })).toThrow(/^\[switchyard] BAD_ROUTES: routes$/)
    const router = createRouter({ routes: [{ path: '/', component: { template: '<p>home</p>' } }] })
    await router.push('/')
    expect(mount(router).element.textContent).toBe('home')
  })
})
