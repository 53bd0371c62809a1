/** Reads the guide as its reader does: as files to write and commands to run, under headings. */
import { samplesOf } from './pages'

export type Action = { command: string } | { path: string; content: string }

export interface Step {
  title: string
  actions: Action[]
}

const INSTRUCTION = /\b(Create|Replace|Edit)\s+`([^`]+)`:\s*$/

/** Empty lines part a diff's hunks. Each must quote exactly one place in the file. */
export function applyDiff(content: string, diff: string): string {
  return diff
    .trimEnd()
    .split('\n\n')
    .reduce((text, hunk) => {
      const without = (sign: string) =>
        hunk
          .split('\n')
          .filter((line) => line[0] !== sign)
          .map((line) => `\n${line.slice(1)}`)
          .join('') + '\n'
      const parts = `\n${text}`.split(without('+'))
      if (parts.length !== 2) throw new Error(`This fits ${parts.length - 1} places:\n${hunk}`)
      return parts.join(without('-')).slice(1)
    }, content)
}

/** Throws on a sample that a reader could not follow. An edit gives its file's whole new content. */
export function stepsOf(markdown: string): Step[] {
  const files = new Map<string, string>()

  function actionOf(section: string, { language, code, line }): Action {
    if (language === 'sh') return { command: code.trim() }
    const before = section.split('\n', line - 1).join('\n')
    const [, verb, path] = INSTRUCTION.exec(before) ?? []
    if (!verb) throw new Error(`No "Create", "Replace" or "Edit" names a file for:\n${code}`)
    if (files.has(path) === (verb === 'Create') || (language === 'diff') !== (verb === 'Edit')) {
      throw new Error(`"${verb}" is the wrong word for this sample of ${path}:\n${code}`)
    }
    files.set(path, verb === 'Edit' ? applyDiff(files.get(path), code) : code)
    return { path, content: files.get(path) }
  }

  return markdown
    .split(/^## /m)
    .slice(1)
    .map((section) => ({
      title: section.split('\n', 1)[0],
      actions: samplesOf(section).map((sample) => actionOf(section, sample)),
    }))
}
