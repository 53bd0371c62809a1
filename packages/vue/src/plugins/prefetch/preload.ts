import { loadComponents } from '@switchyard/core/navigation/lazy'
import type { RouteRecord } from '@switchyard/core/types'

/** Loads one view of a record, beside the record. Calls back at once if it is not lazy. */
function load(
  record: RouteRecord,
  view: string,
  loader: unknown,
  done: (component: unknown, error?: Error) => void,
): void {
  const components = { [view]: loader }
  loadComponents([{ ...record, components }], (error) => done(components[view], error))
}

/** Loads a view ahead of need. A failure is silent, and leaves the record as it was. */
export function preload(record: RouteRecord, view: string): void {
  const components = record.components!
  const loader = components[view]
  const waiting: (() => void)[] = []

  // A navigation that comes meanwhile waits for this load, and tries again if it has failed.
  components[view] = (resolve: (loaded: unknown) => void, reject: (error: Error) => void): void => {
    waiting.push(() =>
      load(record, view, components[view], (component, error) =>
        error ? reject(error) : resolve({ default: component }),
      ),
    )
  }
  load(record, view, loader, (component) => {
    components[view] = component
    for (const resume of waiting) resume()
  })
}
