/** `v-link` and `v-link-active`, on any version of Vue. */
import { destinationOf } from '@switchyard/core/plain/intercept-links'
import { splitUrl, trimTrailingSlash } from '@switchyard/core/url/parts'
import { decode } from '@switchyard/core/url/encoding'
import { takeClick } from '../runtime/link/clicks'
import type { Journeys } from './journeys'
import type { Location } from './types'

/** What `v-link` takes. */
type Target = string | (Location & { exact?: boolean; activeClass?: string }) | null | undefined

interface Link {
  journeys: Journeys
  target: Target
  /** What gets the active class: the element, or its ancestors that have `v-link-active`. */
  bearers: Element[]
  stop(): void
}

const links = new WeakMap<Element, Link>()
const marked = new WeakSet<Element>()
/** For each bearer, the classes that each link wants on it. */
const wishes = new WeakMap<Element, Map<Link, string[]>>()

/** Vue rewrites `class` when a binding changes, so this also follows each update. */
function paint(bearer: Element): void {
  for (const classes of wishes.get(bearer)?.values() ?? []) bearer.classList.add(...classes)
}

function wish(link: Link, classes: string[]): void {
  for (const bearer of link.bearers) {
    if (!wishes.has(bearer)) wishes.set(bearer, new Map())
    const wanted = wishes.get(bearer)!
    for (const name of wanted.get(link) ?? []) bearer.classList.remove(name)
    if (classes.length) wanted.set(link, classes)
    else wanted.delete(link)
    paint(bearer)
  }
}

function isActive(url: string, current: string, exact?: boolean): boolean {
  const [to, here] = [url, current].map((text) => decode(trimTrailingSlash(splitUrl(text).path)))
  return to === here || (!exact && here.startsWith(to + '/'))
}

function refresh(element: Element, link: Link): void {
  const { journeys, target } = link
  if (!target) return wish(link, [])
  const { exact, activeClass = journeys.linkActiveClass } = typeof target === 'string' ? {} : target
  let url: string | undefined
  try {
    url = journeys.urlOf(target)
  } catch {
    // A link may lack a param on this page only. If it is followed, that is reported.
  }
  if (element.localName === 'a') {
    if (url) element.setAttribute('href', journeys.core.history.createHref(url))
    else element.removeAttribute('href')
  }
  const isOn = url && isActive(url, journeys.route.value.path, exact)
  wish(link, isOn ? activeClass.split(/\s+/).filter(Boolean) : [])
}

function follow({ journeys, target }: Link, event: Event): void {
  // With no value, the directive serves the plain links inside its element.
  const inner = !target && (event.target as Element).closest('a[href]')
  const to = inner ? destinationOf(inner, journeys.core.history) : target
  if (to && takeClick(event)) journeys.router.go(to)
}

/** Call it once the element is inside its ancestors. */
export function bindLink(element: Element, journeys: Journeys, target: Target): void {
  const bearers: Element[] = []
  for (let at = element.parentElement; at; at = at.parentElement)
    if (marked.has(at)) bearers.push(at)
  const stop = journeys.onChange.add(() => refresh(element, link))
  const link: Link = { journeys, target, bearers: bearers.length ? bearers : [element], stop }
  links.set(element, link)
  element.addEventListener('click', onClick)
  refresh(element, link)
}

function onClick(event: Event): void {
  follow(links.get(event.currentTarget as Element)!, event)
}

export function updateLink(element: Element, { value }: { value: Target }): void {
  const link = links.get(element)
  if (link) refresh(element, Object.assign(link, { target: value }))
}

export function unbindLink(element: Element): void {
  const link = links.get(element)
  if (!link) return
  link.stop()
  wish(link, [])
  links.delete(element)
  element.removeEventListener('click', onClick)
}

export function markBearer(element: Element): void {
  marked.add(element)
  paint(element)
}
