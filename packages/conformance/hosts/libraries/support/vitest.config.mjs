export default {
  test: {
    environment: 'jsdom',
    setupFiles: ['../support/setup.ts'],
    // Tests wait for conditions, so these limits are only reached by a failure.
    testTimeout: 60_000,
    expect: { poll: { timeout: 10_000, interval: 5 } },
  },
}
