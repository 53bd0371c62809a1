import { rmSync } from 'node:fs'
import { afterAll } from 'vitest'
import type { VueVersion } from '../../package/support/project'
import { checkout } from '../../package/support/run'
import { projectWith } from './project'

/** A project with the current build, removed after the file's tests. Call it outside a test. */
export function currentProject(vue: VueVersion): string {
  const project = projectWith(checkout, vue)
  afterAll(() => rmSync(project, { recursive: true, force: true }))
  return project
}

/** Each word of `released` that `current` lacks under the same key. More words are welcome. */
export function lost(released: Record<string, string>, current: Record<string, string>): string[] {
  return Object.entries(released).flatMap(([key, words]) => {
    const kept = current[key]?.split(' ') ?? []
    return words
      .split(' ')
      .filter((word) => !kept.includes(word))
      .map((word) => `${key}: ${word}`)
  })
}
