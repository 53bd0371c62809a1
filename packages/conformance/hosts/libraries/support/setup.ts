import { beforeEach, expect, vi } from 'vitest'

// The libraries measure their layout, which jsdom does not have.
class IdleObserver {
  observe() {}
  unobserve() {}
  disconnect() {}
}
vi.stubGlobal('ResizeObserver', IdleObserver)
vi.stubGlobal('IntersectionObserver', IdleObserver)
vi.stubGlobal('visualViewport', undefined)

// Vue 2 greets developers through this.
console.info = () => {}

// Libraries catch what the router throws and log it, so anything logged fails the test.
beforeEach(() => {
  const spies = [vi.spyOn(console, 'warn'), vi.spyOn(console, 'error')]
  return () => {
    const logged = spies.flatMap((spy) => spy.mock.calls)
    vi.restoreAllMocks()
    expect(logged).toEqual([])
  }
})
