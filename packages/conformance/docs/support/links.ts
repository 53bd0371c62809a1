import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { checkout } from '../../package/support/run'
import { proseOf, read } from './pages'

/** As GitHub makes them. */
function anchorsOf(markdown: string) {
  return [...proseOf(markdown).matchAll(/^#+ (.+)$/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  )
}

/** The links within the repository, as written. */
export function linksOf(markdown: string): string[] {
  const prose = proseOf(markdown).replace(/`[^`\n]*`/g, '')
  return [...prose.matchAll(/\]\(([^)\s]+)|^\[[^\]]+\]: (\S+)/gm)]
    .map(([, inline, reference]) => inline ?? reference)
    .filter((link) => !/^\w+:/.test(link))
}

/** Those that lead to no file, or to no heading. */
export function brokenLinks(page: string, markdown = read(page)) {
  return linksOf(markdown).filter((link) => {
    const [path, anchor] = link.split('#')
    const target = path ? join(dirname(page), path) : page
    if (!existsSync(join(checkout, target))) return true
    return anchor && !anchorsOf(path ? read(target) : markdown).includes(anchor)
  })
}
