/** Turns a scenario into a running app. */
import { type Flag, MENU, RECORDS, type RouteShape, type Scenario } from './scenario'
import type { Subject } from './subjects'
import { labelled, OWN_TEMPLATES, templatesOf } from './templates'

export interface Surroundings {
  element: Element
  /** Resolves when the play lets unfinished work finish. */
  wait(): Promise<void>
  onError(error: unknown): void
}

export interface App {
  router: any
  flags: Record<Flag, boolean>
  unmount(): void
}

function componentsOf({ bundle }: Subject, scenario: Scenario, wait: Surroundings['wait']) {
  const { Vue, compiled } = bundle.copy()
  const { isVue2 } = bundle
  const templates = templatesOf(scenario)
  const box = () => compiled(OWN_TEMPLATES['own-box'])
  const setup = () => wait().then(() => ({}))
  function loadedLater(component: object): unknown {
    const load = () => wait().then(() => component)
    return isVue2 ? load : Vue.defineAsyncComponent(load)
  }

  const shared: Record<string, unknown> = {
    'own-async': loadedLater(box()),
    'own-async-setup': { ...box(), setup },
    'own-functional': isVue2
      ? { functional: true, render: (_: unknown, { children }: any) => children }
      : (_: unknown, { slots }: any) => slots.default()[0],
  }
  for (const [name, template] of Object.entries({ ...OWN_TEMPLATES, ...templates })) {
    if (name.includes('-')) shared[name] = { ...compiled(template), props: ['Component', 'route'] }
  }
  // A slot cannot be the root of a Vue 2 template.
  if (isVue2) shared['own-slot'] = { render: renderSlot }

  function create(name: string): unknown {
    const page = {
      name: `page-${name}`,
      props: ['id'],
      ...compiled(templates[name] ?? labelled(name)),
    }
    switch (scenario.pages[name]?.kind) {
      case 'functional':
        return isVue2
          ? { functional: true, render: (h: any, { data }: any) => h(page, data) }
          : Object.assign((props: object) => Vue.h(page, props), { props: ['id'] })
      case 'lazy':
        return async () => page
      case 'async':
        return isVue2 ? async () => page : loadedLater(page)
      case 'async setup':
        return { ...page, setup }
      default:
        return page
    }
  }
  const pages: Record<string, unknown> = {}
  return { shared, page: (name: string) => (pages[name] ??= create(name)) }
}

function renderSlot(this: any): unknown {
  return this.$slots.default?.[0]
}

export async function startApp(
  subject: Subject,
  scenario: Scenario,
  { element, wait, onError }: Surroundings,
): Promise<App> {
  const { Vue, library, compiled } = subject.bundle.copy()
  const { isVue2 } = subject.bundle
  const { shared, page } = componentsOf(subject, scenario, wait)

  const route = ({ path, views, children }: RouteShape): object => ({
    path,
    components: Object.fromEntries(Object.entries(views).map(([view, name]) => [view, page(name)])),
    props: { default: true, side: true },
    meta: { keepAlive: scenario.pages[views.default]?.keepAlive },
    children: children?.map(route),
  })
  const options = {
    routes: RECORDS.map(route),
    ...(subject.pageCache && { plugins: [library.pageCache({ max: 4 })] }),
  }
  if (isVue2 && subject.api === 'classic') Vue.use(library.default)
  const router =
    subject.api === 'classic'
      ? new library.default({ ...options, mode: 'abstract' })
      : library.createRouter({ ...options, history: library.createMemoryHistory() })
  await router.push(scenario.start)

  const flags = (isVue2 ? Vue.observable : Vue.reactive)({ a: true, b: true, c: true })
  const globals = {
    $flags: flags,
    $leave: (_: Element, done: () => void) => void wait().then(done),
  }
  const menu = MENU.map((to) => `<router-link to="${to}">link</router-link>`).join('')
  const root = compiled(`<div><nav>${menu}</nav><main><root-page /></main></div>`)
  const components = Object.entries({ ...shared, 'root-page': page('root') })

  if (isVue2) {
    if (subject.api === 'modern') Vue.use(router)
    Object.assign(Vue.prototype, globals)
    Vue.config.errorHandler = onError
    for (const [name, component] of components) Vue.component(name, component)
    const vm = new Vue({ ...root, router })
    vm.$mount(element.appendChild(document.createElement('div')))
    return { router, flags, unmount: () => vm.$destroy() }
  }
  const app = Vue.createApp(root).use(router)
  Object.assign(app.config.globalProperties, globals)
  app.config.errorHandler = onError
  // Building the trace of each warning would take most of the time.
  app.config.warnHandler = () => {}
  for (const [name, component] of components) app.component(name, component)
  app.mount(element)
  return { router, flags, unmount: () => app.unmount() }
}
