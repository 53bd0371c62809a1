/** URLs that make a careless matcher or parser take more than linear time. */
import type { Subject } from './subject'

/** By name: a pattern, and a URL with `size` repetitions in it. */
export const longUrls: Record<string, [pattern: string, url: (size: number) => string]> = {
  '`/:a-:b-:c`, dashes': ['/:a-:b-:c', (size) => `/${'-'.repeat(size)}`],
  '`/:a-:b-:c.json`, dashes, no match': ['/:a-:b-:c.json', (size) => `/${'-'.repeat(size)}`],
  '`/:a.:b-:c.json`, dashes, no match': ['/:a.:b-:c.json', (size) => `/a.${'-'.repeat(size)}`],
  '`/:a+/:b+/:c+/end`, segments, no match': ['/:a+/:b+/:c+/end', (size) => '/a'.repeat(size)],
  '`/:a`, stacked accents': ['/:a', (size) => `/a${'\u0301\u0323'.repeat(size)}`],
  '`/:a`, broken escapes': ['/:a', (size) => `/${'%41%C3'.repeat(size)}`],
  'query keys': [
    '/',
    (size) => `/?${Array.from({ length: size }, (_, at) => `k${at}=v`).join('&')}`,
  ],
}

/** The milliseconds of the quickest of a few resolves. */
export function timeLongUrl(subject: Subject, name: string, size: number): number {
  const [path, urlOf] = longUrls[name]
  const router = subject.createRouter([{ path, component: {} }])
  const times = [0, 1, 2, 3, 4, 5, 6].map((extra) => {
    const url = urlOf(size + extra)
    const start = performance.now()
    subject.resolve(router, url)
    return performance.now() - start
  })
  return Math.min(...times)
}
