import { defineProject } from 'vitest/config'

export default defineProject({
  test: { name: 'ssr', execArgv: ['--expose-gc'], testTimeout: 60_000 },
})
