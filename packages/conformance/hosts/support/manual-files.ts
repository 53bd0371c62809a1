import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { read, samplesOf } from '../../docs/support/pages'
import type { Host } from './host'

/** A file of an app, as the manual prints it. */
export function fileInManual(path: string): string {
  const sample = samplesOf(read('docs/switching.md')).find(({ file }) => file === path)
  if (!sample) throw new Error(`docs/switching.md has no sample that starts with "// ${path}".`)
  return sample.code
}

/** Runs a command while the app holds one of the manual's files. */
export async function runWithFile(host: Host, path: string, command: string) {
  const file = join(host.folder, path)
  mkdirSync(dirname(file), { recursive: true })
  writeFileSync(file, fileInManual(path))
  await host.run(command).finally(() => rmSync(file))
}
