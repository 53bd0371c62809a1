/** Only browsers get this file and all that it imports: see `scripts/build/devtools.ts`. */
import { setupDevtoolsPlugin, type PluginDescriptor } from '@vue/devtools-api'
import type { Binding } from '../runtime/binding'
import { addToComponents, SECTION } from './panel/components'
import { addInspector } from './panel/inspector'
import type { Panel } from './panel/panel'
import { addTimeline } from './panel/timeline'
import type { Platform } from './platform'
import { traceLoaders } from './trace/loaders'
import { createLog, type Listener } from './trace/log'
import { traceNavigations } from './trace/navigations'

const connected = /* @__PURE__ */ new WeakSet<Binding>()
let registrations = 0

/** Starts to follow a router's navigations, and shows the router in DevTools once it has an app. */
export function connect(binding: Binding, platform: Platform): void {
  if (connected.has(binding)) return
  connected.add(binding)

  /** Those of the latest panel. DevTools runs the set-up when it opens, and again when it reopens. */
  let listeners: Listener[] = []
  const log = createLog((event) => listeners.forEach((listener) => listener(event)))
  traceNavigations(binding.core, log)
  traceLoaders(binding.router, log)

  binding.onApp.add((host) => {
    // Further apps of the same router, such as dialogs, would each get a tab of their own.
    if (binding.apps.length) return
    const app = platform.appOf(host)
    const number = registrations++
    // DevTools 7 and 8 have a Router tab of their own, which goes by this `id` and `packageName`.
    const descriptor = {
      id: number ? `org.vuejs.router.${number}` : 'org.vuejs.router',
      packageName: 'vue-router',
      label: 'Switchyard',
      componentStateTypes: [SECTION],
      app,
    }
    setupDevtoolsPlugin(descriptor as PluginDescriptor, (api) => {
      const watch: Panel['watch'] = (read, callback) => platform.watch(host, read, callback)
      const panel: Panel = { api, app, number, binding, log, watch }
      listeners = [addTimeline(panel), addInspector(panel)]
      addToComponents(panel, platform)
    })
  })
}
