import type { Observation } from '../support/runner'
import { settle } from '../support/tab'
import { answers, objections, type Answer, type Part, type Scenario } from './scenario'

export interface Subject {
  Router: new (options: object) => any
  unmount(root: any): void
}

export async function play(
  { Router, unmount }: Subject,
  scenario: Scenario,
): Promise<Observation[]> {
  const events: string[] = []
  const notes: string[] = []
  let armed: string | undefined

  function hook(kind: string, owner: string, answer: Answer) {
    const body = answers[answer]
    function run(this: any, transition) {
      events.push(
        `${kind} ${owner} (${this?.owner}): ${transition.from.path} > ${transition.to.path}`,
      )
      if (!objections.includes(answer)) return body(transition)
      if (armed !== kind) return body.length ? void transition.next() : Promise.resolve(true)
      armed = undefined
      notes.push(`${kind} objects`, answer)
      return body(transition)
    }
    return Object.defineProperty(run, 'length', { value: body.length })
  }

  const page = (owner: string, route: object = {}) => ({
    data: () => ({ owner, note: '' }),
    template: `<div>${owner} [{{ note }}] <router-view></router-view></div>`,
    route,
  })

  function routesOf(parts: Part[], prefix: string) {
    const routes = parts.map(({ path, hooks, canReuse, isLazy, children }) => {
      const owner = prefix + path
      const route: Record<string, unknown> = {}
      for (const [kind, answer] of Object.entries(hooks)) route[kind] = hook(kind, owner, answer)
      function asks({ to }) {
        events.push(`canReuse ${owner}`)
        notes.push('canReuse')
        return !to.query?.q
      }
      if (canReuse !== undefined) route.canReuse = canReuse === 'asks' ? asks : canReuse
      const options = page(owner, route)
      const component = isLazy ? (resolve) => void setTimeout(() => resolve(options), 10) : options
      return [path, { component, owner, subRoutes: children && routesOf(children, owner) }]
    })
    return Object.fromEntries(routes)
  }

  const router = new Router({ abstract: true, suppressTransitionError: true })
    .map({ '/': { component: page('home') }, '/safe': { component: page('safe') } })
    .map(routesOf(scenario.parts, ''))
    .on('*', { component: page('not found') })
    .redirect({ '/moved/:id': '/b/:id' })
    .alias({ '/also/:id': '/b/:id' })
    .afterEach(({ from, to }) => events.push(`afterEach: ${from.path} > ${to.path}`))
  const element = document.createElement('div')
  router.start({ template: '<main><router-view></router-view></main>' }, element)
  await settle()
  scenario.beforeEach.forEach((answer, at) =>
    router.beforeEach(hook('beforeEach', `${at}`, answer)),
  )

  const trace: Observation[] = []
  for (const step of scenario.tour) {
    events.length = 0
    armed = step.armed
    router.go(step.to)
    await settle()
    const { path, params, query, owner } = router.app.$route
    const text = router.app.$el.textContent.replace(/\s+/g, ' ')
    const seen = {
      events: [...events],
      path,
      params: { ...params },
      query: { ...query },
      owner,
      text,
    }
    trace.push({ seen, notes: notes.splice(0) })
  }
  unmount(router.app)
  return trace
}
