/** What the runner can ask of a page. */
import { timeLongUrl } from './long-urls'
import type { Subject } from './subject'
import { createTable, freshPlaces } from './table'
import { check, startTour, workloads, type Batch } from './workloads'

function createBench(subject: Subject) {
  let batch: Batch
  let routes: object[]
  let router: unknown
  return {
    async prepare(name: string) {
      batch = await workloads[name](subject)
    },
    run: (count: number) => batch(count),

    timeLongUrl: (name: string, size: number) => timeLongUrl(subject, name, size),

    // Apart, so that the app's own route objects are not counted as the router's.
    holdTable(size: number) {
      routes = createTable(size)
    },
    holdRouter() {
      router = subject.createRouter(routes)
    },
    useRouter(count: number, size: number) {
      for (const { url, name } of freshPlaces(count, size)) {
        check(subject.resolve(router, url).name === name, url)
      }
    },
    async startTour() {
      batch = await startTour(subject)
    },
  }
}

export type Bench = ReturnType<typeof createBench>

export function serve(subject: Subject): void {
  Object.assign(window, { bench: createBench(subject) })
}
