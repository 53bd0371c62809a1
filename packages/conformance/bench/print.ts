/** Prints Markdown tables, a row at a time, ready for docs/performance.md. */

const figure = (value: number): string =>
  value.toLocaleString('en', { maximumSignificantDigits: value < 1000 ? 3 : 5 })

export const duration = (ms: number): string =>
  ms < 1 ? `${figure(ms * 1000)} µs` : `${figure(ms)} ms`

export const bytes = (count: number): string =>
  Math.abs(count) < 1e6 ? `${figure(count / 1000)} kB` : `${figure(count / 1e6)} MB`

export const ratio = (value: number): string => `${figure(value)}×`

export function row(...cells: string[]): void {
  console.log(`| ${cells.map((cell, at) => cell.padEnd(at ? 10 : 46)).join(' | ')} |`)
}

export function heading(title: string, ...columns: string[]): void {
  console.log(`\n### ${title}\n`)
  row(...columns)
  row(...columns.map(() => '---'))
}
