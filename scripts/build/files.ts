import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, posix, relative, resolve, sep } from 'node:path'
import type { Entry } from './entries'

export const root = resolve(import.meta.dirname, '../..')

/** The source file of a module: `packages/core/src/index.ts` for `core/index`. */
export function sourceOf(module: string, extension = '.ts'): string {
  return resolve(root, 'packages', module.replace('/', '/src/') + extension)
}

/** The reverse of {@link sourceOf}. */
export function moduleOf(source: string): string {
  return relative(resolve(root, 'packages'), source)
    .replaceAll(sep, '/')
    .replace('/src/', '/')
    .replace(/(\.d)?\.ts$/, '')
}

/** The name of the files in `dist/esm` and `dist/cjs` through which users reach an entry. */
export function facadeOf(entry: Entry): string {
  return entry.subpath || 'index'
}

/** How one module imports another. */
export function specifier(from: string, to: string): string {
  const path = posix.relative(posix.dirname(from), to)
  return path.startsWith('.') ? path : `./${path}`
}

/** Leaves alone a file that has the text already: something may be reading it. */
export function write(path: string, text: string): void {
  if (existsSync(path) && readFileSync(path, 'utf8') === text) return
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, text)
}

export function toJson(value: unknown): string {
  return JSON.stringify(value, null, 2) + '\n'
}
