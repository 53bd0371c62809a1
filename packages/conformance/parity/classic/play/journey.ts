import type { Route } from 'vue-router3'
import type { Observation } from '../../support/runner'
import { address, openTab, position, settle } from '../../support/tab'
import type { Addition, Journey, Options, Step } from '../scenario'
import type { Subject } from '../subjects'
import { add, buildOptions } from './build'
import { brief, describeRoute } from './describe'
import { takeMarks } from './notes'
import { PlannedError, Stage } from './stage'

const ROOT = `<div>
  <router-link v-for="(link, index) in links" :key="index" v-bind="link" :to="spell(link.to, $route)" />
  <main>{{ $route.fullPath }} <router-view /><router-view name="side" /></main>
</div>`

function startUrl({ mode, base = '' }: Options, start: string): string {
  const prefix = `/${base}/`.replace(/\/+/g, '/')
  return mode === 'hash' ? `${prefix}#${start}` : prefix + start.slice(1)
}

function describeLink(link: Element): string {
  const classes = [...link.classList].sort().join('.')
  return `${link.getAttribute('href')} .${classes} ${link.getAttribute('aria-current')}`
}

/** Mounts an app, takes it through the steps, and observes it at rest after each. */
export async function playJourney(
  subject: Subject,
  journey: Journey,
  steps = Infinity,
): Promise<Observation[]> {
  const { Router, spell } = subject
  const stage = new Stage()
  openTab(startUrl(journey.options, journey.start))
  const router = new Router(buildOptions(journey.options, journey.routes, stage))
  const pending = (): Route | undefined =>
    (router as { history?: { pending?: Route } }).history?.pending
  stage.isCalm = () => !!journey.calmStart && router.currentRoute === Router.START_LOCATION
  stage.overtaken = (to) => pending() !== to

  const completed = (label: string) => (route?: Route) =>
    stage.log(`${label}: ${route && brief(route)}`, label)
  const failed = (label: string) => (error: unknown) => {
    const types = Object.entries(Router.NavigationFailureType)
    const [type] = types.find(([, type]) => Router.isNavigationFailure(error, type as never)) ?? []
    const { from, to } = error as { from: Route; to: Route }
    if (type) stage.log(`${label}: ${type}, ${brief(from)} to ${brief(to)}`, type)
    else if (error instanceof PlannedError) stage.log(`${label}: ${error.message}`, 'error')
    else stage.log(`${label}: an error of the router's`, 'threw')
    stage.notes.push(label)
  }

  for (const kind of ['beforeEach', 'beforeResolve'] as const) {
    journey[kind].forEach((verdicts, index) => router[kind](stage.guard(kind, index, verdicts)))
  }
  router.afterEach((to, from) => {
    stage.arrived.add(to)
    const url = router.mode === 'abstract' ? '' : address()
    stage.log(
      `afterEach: ${brief(from)} to ${brief(to)}, at ${brief(router.currentRoute)} ${url}`,
      'arrived',
    )
  })
  router.onError(failed('onError'))
  router.onReady(completed('ready'), failed('not ready'))

  const app = subject.mount(router, {
    template: ROOT,
    data: () => ({ links: journey.links }),
    methods: { spell },
  })
  const anchors = (): HTMLAnchorElement[] => [...app.element.querySelectorAll('a')]

  function extend(addition: Addition): void {
    const { fullPath, matched } = router.currentRoute
    add(router, addition, stage)
    const isSameMatch = router.match(fullPath).matched.at(-1) === matched.at(-1)
    if (isSameMatch && stage.events.length) stage.notes.push('needless revisit')
  }

  function take(step: Step): void {
    if (step.act === 'go') return router.go(step.delta)
    if (step.act === 'add') return extend(step)
    if (step.act === 'click') return anchors()[step.link]?.click()
    const to = spell(step.to, router.currentRoute)
    if (step.callbacks) router[step.act](to, completed('onComplete'), failed('onAbort'))
    else router[step.act](to).then(completed('resolved'), failed('rejected'))
  }

  async function observe(hurried?: boolean): Promise<Observation> {
    // What was logged before this line happened synchronously.
    stage.log('returned')
    await settle()
    while (!hurried && stage.owed.length) {
      stage.owed.shift()!()
      await settle()
    }
    stage.notes.push(...takeMarks(router))
    if (router.currentRoute === Router.START_LOCATION) stage.notes.push('nowhere')
    if (stage.owed.length) stage.notes.push('unfinished')
    const links = anchors().map(describeLink)
    if (links.some((link) => link.includes('router-link-active'))) stage.notes.push('active link')
    if (links.some((link) => link.endsWith(' page'))) stage.notes.push('exact link')
    const seen = {
      events: stage.events.splice(0),
      route: describeRoute(router.currentRoute),
      page: app.element.querySelector('main')!.textContent,
      links,
      url: address(),
      position: position(),
    }
    return { seen, notes: [router.mode, ...stage.notes.splice(0)] }
  }

  stage.notes.push('start')
  const trace = [await observe()]
  for (const step of journey.steps.slice(0, steps - 1)) {
    stage.notes.push(step.act)
    if (stage.owed.length) stage.notes.push('overtaking')
    if (router.currentRoute === Router.START_LOCATION) stage.notes.push('from nowhere')
    try {
      take(step)
    } catch (error) {
      failed('thrown')(error)
    }
    trace.push(await observe(step.hurried))
  }
  app.unmount()
  await settle()
  return trace
}
