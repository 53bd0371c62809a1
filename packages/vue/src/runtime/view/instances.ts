/** Keeps `record.instances` true, so that component guards find their `this`. */
import type { Page } from './page'

const pages = new WeakMap<object, Page>()

/** One instance may serve several records in turn, when they share a component. */
export function claimInstance(page: Page, instance: object): void {
  releaseInstance(instance)
  pages.set(instance, page)
  page.record.instances[page.view] = instance
}

export function releaseInstance(instance: object): void {
  const page = pages.get(instance)
  if (page && page.record.instances[page.view] === instance) delete page.record.instances[page.view]
}

/** Calls what `beforeRouteEnter` passed to `next`. */
export function runEnterCallbacks({ record, view }: Page, instance: object): void {
  for (const callback of record.enterCallbacks[view]?.splice(0) ?? []) callback(instance)
}
