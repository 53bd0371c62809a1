import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { TestProject } from 'vitest/node'
import { findChromium } from './chromium'

declare module 'vitest' {
  interface ProvidedContext {
    buildsDirectory: string
    engine: 'chromium' | 'firefox'
  }
}

/** Gives the run a directory for its builds, and stops it at once if there is no browser. */
export default function setup(project: TestProject): () => void {
  findChromium()
  const directory = mkdtempSync(join(tmpdir(), 'switchyard-browser-'))
  project.provide('buildsDirectory', directory)
  return () => rmSync(directory, { recursive: true, force: true })
}
