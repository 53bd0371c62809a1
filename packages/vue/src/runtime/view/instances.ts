/** Keeps `record.instances` true, so that component guards find their `this`. */
import type { Page } from './page'

const pages = new WeakMap<object, Page>()

/** A component that a plugin shows in the page's place is not the record's, and has no guards. */
const isOwn = ({ record, view, component }: Page): boolean =>
  record.components?.[view] === component

/** One instance may serve several records in turn, when they share a component. */
export function claimInstance(page: Page, instance: object): void {
  releaseInstance(instance)
  if (!isOwn(page)) return
  pages.set(instance, page)
  page.record.instances[page.view] = instance
}

export function releaseInstance(instance: object): void {
  const page = pages.get(instance)
  if (page && page.record.instances[page.view] === instance) delete page.record.instances[page.view]
}

/** Calls what `beforeRouteEnter` passed to `next`. */
export function runEnterCallbacks(page: Page, instance: object): void {
  if (!isOwn(page)) return
  for (const callback of page.record.enterCallbacks[page.view]?.splice(0) ?? []) callback(instance)
}
