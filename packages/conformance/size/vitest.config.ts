import { defineProject } from 'vitest/config'

export default defineProject({ test: { name: 'size', testTimeout: 60_000 } })
