import { defineProject } from 'vitest/config'

export default defineProject({ test: { name: 'libraries-webpack4', testTimeout: 120_000 } })
