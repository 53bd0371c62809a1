import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { checkout } from '../../package/support/run'

export interface Sample {
  language: string
  /** The words after the language. */
  tags: string[]
  code: string
  /** The line of the opening fence. */
  line: number
  /** From a first line such as `// routes.ts`. The page's other samples can import it. */
  file?: string
}

export const pages = [
  'README.md',
  ...readdirSync(join(checkout, 'docs'), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
]

export const read = (page: string) => readFileSync(join(checkout, page), 'utf8')

const FENCE = /^( *)(`{3,}|~{3,})(.*)\n([^]*?)^ *\2$/gm

export function samplesOf(markdown: string): Sample[] {
  return [...markdown.matchAll(FENCE)].map(({ 1: indent, 3: info, 4: body, index }) => {
    const [language, ...tags] = info.trim().split(/\s+/)
    const code = body.replace(new RegExp(`^${indent}`, 'gm'), '')
    const file = /^\/\/ ([\w/.-]+\.[cm]?[jt]s)\n/.exec(code)?.[1]
    return { language, tags, code, file, line: markdown.slice(0, index).split('\n').length }
  })
}

export const proseOf = (markdown: string) => markdown.replace(FENCE, '')
export const isScript = ({ language }: Sample) => language === 'js' || language === 'ts'
export const isTest = (sample: Sample) => isScript(sample) && /from 'vitest'/.test(sample.code)
export const fileOf = ({ file, line, language }: Sample) => file ?? `line-${line}.${language}`
