/** Stands in for the backend of Vue DevTools, behind the real `@vue/devtools-api`. */
import { vi } from 'vitest'
import { isVue2 } from '../harness/vue'

const registered = []

// At once: the router looks for the hook when Vue 2 installs it, which the other harnesses do on import.
window.__VUE_DEVTOOLS_GLOBAL_HOOK__ = {
  emit(event, descriptor, setUp) {
    if (event === 'devtools-plugin:setup') registered.push({ descriptor, setUp })
  },
}

export const countRegistrations = () => registered.length

const outline = (nodes, indent = '') =>
  nodes.flatMap(({ label, tags, children }) => [
    indent + [label, ...tags.map((tag) => `[${tag.label}]`)].join(' '),
    ...outline(children, indent + '  '),
  ])

const flatten = (nodes) => nodes.flatMap((node) => [node, ...flatten(node.children)])
const byKey = (rows) => Object.fromEntries(rows.map(({ key, value }) => [key, value]))

/** Opens DevTools on the router that was installed last. */
export function openPanel() {
  const { descriptor, setUp } = registered[registered.length - 1]
  const { app } = descriptor
  const handlers = {}
  const events = []
  let inspectorId
  const api = {
    on: new Proxy({}, { get: (_, name) => (handler) => (handlers[name] = handler) }),
    addInspector: ({ id }) => (inspectorId = id),
    addTimelineLayer: vi.fn(),
    addTimelineEvent: ({ event }) => events.push(event),
    sendInspectorTree: vi.fn(),
    sendInspectorState: vi.fn(),
    notifyComponentUpdate: vi.fn(),
    now: Date.now,
  }
  setUp(api)

  function ask(name, fields) {
    const payload = { app, inspectorId, ...fields }
    handlers[name](payload)
    return payload
  }
  const nodes = (filter = '') => ask('getInspectorTree', { filter }).rootNodes
  const inner = (vm) => (isVue2 ? vm : vm.$)

  return {
    api,
    ask,
    events,
    /** The timeline since the last call, with no times. */
    take: () =>
      events
        .splice(0)
        .map(({ title, subtitle }) => `${title} | ${subtitle}`.replace(/[\d.]+ ms/, 'T')),
    /** The routes, one a line. */
    routes: (filter) => outline(nodes(filter).filter(({ id }) => id.startsWith('route:'))),
    /** One of the nodes above the routes, with its children. */
    group: (label) => outline(nodes().filter((node) => node.label === label)),
    /** What shows for the first node with this label among the routes, or under a group. */
    details(label, group) {
      const roots = nodes().filter((node) =>
        group ? node.label === group : node.id.startsWith('route:'),
      )
      const nodeId = flatten(roots).find((node) => node.label === label).id
      const { state } = ask('getInspectorState', { nodeId })
      return Object.fromEntries(Object.entries(state).map(([name, rows]) => [name, byKey(rows)]))
    },
    stateOf: (vm) =>
      byKey(
        ask('inspectComponent', { componentInstance: inner(vm), instanceData: { state: [] } })
          .instanceData.state,
      ),
    tagsOf: (vm) =>
      ask('visitComponentTree', {
        componentInstance: inner(vm),
        treeNode: { tags: [] },
      }).treeNode.tags.map(({ label }) => label),
  }
}
