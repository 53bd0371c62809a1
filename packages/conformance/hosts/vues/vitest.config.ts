import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: { name: 'vues', include: ['vues.test.ts'], testTimeout: 900_000 },
})
