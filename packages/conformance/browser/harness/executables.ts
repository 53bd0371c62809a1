import { statSync } from 'node:fs'
import { delimiter, join } from 'node:path'

export const isFile = (path: string): boolean =>
  !!statSync(path, { throwIfNoEntry: false })?.isFile()

/** The first of the names that is on `PATH`, or where Debian keeps servers. */
export function findExecutable(names: string[], PATH = process.env.PATH ?? ''): string | undefined {
  return [...PATH.split(delimiter), '/usr/sbin']
    .flatMap((directory) => names.map((name) => join(directory, name)))
    .find(isFile)
}
