import { unmountedHook } from './vue'

/** A component that shows its name. `include` knows it as `page-<name>`, tests as `$options.label`. */
export const page = (name, options) => ({
  name: `page-${name}`,
  label: name,
  template: `<p>${name}</p>`,
  ...options,
})

/** A component that shows its name and, below it, a nested view or other `content`. */
export const layout = (name, content = '<router-view />', options) =>
  page(name, { template: `<section>${name} ${content}</section>`, ...options })

/** Routes at `/<name>` for pages that show their names. */
export const routesFor = (...names) =>
  names.map((name) => ({ path: `/${name}`, name, component: page(name) }))

/** Records the lifecycle of the components that are passed through `track`. */
export function createJournal() {
  let events = {}
  const note = (event) =>
    function () {
      const { label } = this.$options
      events[label] = [...(events[label] ?? []), event]
    }
  const recorder = {
    mounted: note('mounted'),
    activated: note('activated'),
    deactivated: note('deactivated'),
    [unmountedHook]: note('unmounted'),
  }

  return {
    track: (component) => ({ ...component, mixins: [recorder, ...(component.mixins ?? [])] }),
    /** The events since the last call, by component: Vue versions interleave them differently. */
    take() {
      const taken = events
      events = {}
      return taken
    },
  }
}

/** A page with state to lose: it shows `<name>:<number of clicks>`. */
export const counter = (name, options) =>
  page(name, {
    data: () => ({ clicks: 0 }),
    template: `<button id="${name}" @click="clicks++">${name}:{{ clicks }}</button>`,
    ...options,
  })

/** A promise together with the functions that settle it. */
export function deferred() {
  const result = {}
  result.promise = new Promise((resolve, reject) => Object.assign(result, { resolve, reject }))
  return result
}
