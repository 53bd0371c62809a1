/** `v-link` and `v-link-active`, on any version of Vue. */
import { destinationOf } from '@switchyard/core/plain/intercept-links'
import { splitUrl, trimTrailingSlash } from '@switchyard/core/url/parts'
import { decode } from '@switchyard/core/url/encoding'
import { takeClick } from '../runtime/link/clicks'
import type { LegacyBinding } from './binding'
import type { Location } from './types'

/** What `v-link` takes. */
type Target = string | (Location & { exact?: boolean; activeClass?: string }) | null | undefined

interface Link {
  binding: LegacyBinding
  target: Target
  /** What gets the active class: the element, or its ancestors that have `v-link-active`. */
  classTargets: Element[]
  stop(): void
}

const links = new WeakMap<Element, Link>()
const marked = new WeakSet<Element>()
/** For each such element, the classes that each link wants on it. */
const activeClasses = new WeakMap<Element, Map<Link, string[]>>()

/** Vue rewrites `class` when a binding changes, so this also follows each update. */
function addActiveClasses(element: Element): void {
  for (const classes of activeClasses.get(element)?.values() ?? [])
    element.classList.add(...classes)
}

function setActiveClasses(link: Link, classes: string[]): void {
  for (const element of link.classTargets) {
    if (!activeClasses.has(element)) activeClasses.set(element, new Map())
    const wanted = activeClasses.get(element)!
    for (const name of wanted.get(link) ?? []) element.classList.remove(name)
    if (classes.length) wanted.set(link, classes)
    else wanted.delete(link)
    addActiveClasses(element)
  }
}

function isActive(url: string, current: string, exact?: boolean): boolean {
  const [to, here] = [url, current].map((text) => decode(trimTrailingSlash(splitUrl(text).path)))
  return to === here || (!exact && here.startsWith(to + '/'))
}

function refresh(element: Element, link: Link): void {
  const { binding, target } = link
  if (!target) return setActiveClasses(link, [])
  const { exact, activeClass = binding.linkActiveClass } = typeof target === 'string' ? {} : target
  let url: string | undefined
  try {
    url = binding.urlOf(target)
  } catch {
    // A link may lack a param on this page only. If it is followed, that is reported.
  }
  if (element.localName === 'a') {
    if (url) element.setAttribute('href', binding.core.history.createHref(url))
    else element.removeAttribute('href')
  }
  const isOn = url && isActive(url, binding.route.value.path, exact)
  setActiveClasses(link, isOn ? activeClass.split(/\s+/).filter(Boolean) : [])
}

function follow({ binding, target }: Link, event: Event): void {
  // With no value, the directive serves the plain links inside its element.
  const inner = !target && (event.target as Element).closest('a[href]')
  const to = inner ? destinationOf(inner, binding.core.history) : target
  if (to && takeClick(event)) binding.router.go(to)
}

/** Call it once the element is inside its ancestors. */
export function bindLink(element: Element, binding: LegacyBinding, target: Target): void {
  const classTargets: Element[] = []
  for (let at = element.parentElement; at; at = at.parentElement)
    if (marked.has(at)) classTargets.push(at)
  const stop = binding.onChange.add(() => refresh(element, link))
  const link: Link = {
    binding,
    target,
    classTargets: classTargets.length ? classTargets : [element],
    stop,
  }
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
  setActiveClasses(link, [])
  links.delete(element)
  element.removeEventListener('click', onClick)
}

export function markClassTarget(element: Element): void {
  marked.add(element)
  addActiveClasses(element)
}
