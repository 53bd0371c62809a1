/** Writes a scenario as the templates of an app. */
import type { Part, Scenario, View, Wrapper } from './scenario'

/** One element, or several that `v-if` chooses from. */
type Branches = { tag: string; attributes?: string; inner?: string; key?: string; when?: string }[]

const LEAVES_SLOWLY = ':css="false" @leave="$leave"'

/** The components with a slot that every app has. `app.ts` adds those that need code. */
export const OWN_TEMPLATES = {
  'own-box': '<div><slot /></div>',
  'own-slot': '<slot />',
  'own-scoped-slot': '<div><slot :given="1" /></div>',
  'own-keep-alive': '<keep-alive><slot /></keep-alive>',
  'own-transition': `<transition mode="out-in" ${LEAVES_SLOWLY}><slot /></transition>`,
  'own-suspense': '<suspense><slot /></suspense>',
}

function write(branches: Branches): string {
  const elements = branches.map(({ tag, attributes, inner, key, when }, index) => {
    const condition = when && `${index ? 'v-else-if' : 'v-if'}="${when}"`
    const opening = [tag, condition, key && `:key="${key}"`, attributes].filter(Boolean).join(' ')
    return inner ? `<${opening}>${inner}</${tag}>` : `<${opening} />`
  })
  return elements.join('')
}

const onlyIf = (condition: string, branches: Branches): Branches =>
  branches.map((each) => ({ ...each, when: [condition, each.when].filter(Boolean).join(' && ') }))

/** The template of each page, and of each component that a page's parts were moved into. */
export function templatesOf({ pages }: Scenario): Record<string, string> {
  const templates: Record<string, string> = {}
  let count = 0

  function extract(branches: Branches, attributes?: string): Branches {
    const tag = `part-${++count}`
    templates[tag] = write(branches)
    return [{ tag, attributes }]
  }

  function wrap(wrapper: Wrapper, inside: Branches, page: string, route: string): Branches {
    const element = (tag: string, attributes?: string, more = ''): Branches => [
      { tag, attributes, inner: write(inside) + more },
    ]
    switch (wrapper) {
      case 'keep-alive max':
        return element('keep-alive', ':max="2"')
      case 'transition':
        return element('transition', LEAVES_SLOWLY)
      case 'out-in':
        return element('transition', `mode="out-in" ${LEAVES_SLOWLY}`)
      case 'suspense fallback':
        return element('suspense', ':timeout="0"', '<template #fallback><i>wait</i></template>')
      case 'teleport':
        return element('teleport', `to="#from-${page}"`)
      case 'own-scoped-slot':
        return element(wrapper, 'v-slot="{ given }"')
      case 'if a':
        return onlyIf('$flags.a', inside)
      case 'if b':
        return onlyIf('$flags.b', inside)
      case 'if-else':
        return [...onlyIf('$flags.c', inside), ...onlyIf('!$flags.c', inside)]
      case 'key by path':
      case 'key by flag': {
        const key = wrapper === 'key by path' ? `${route}.path` : 'String($flags.c)'
        return inside.map((each, index) => ({ ...each, key: index ? `${key} + ${index}` : key }))
      }
      case 'component':
        return extract(inside)
      default:
        return element(wrapper)
    }
  }

  const wrapAll = (wrappers: Wrapper[], inside: Branches, page: string, route: string): Branches =>
    wrappers.reduceRight((branches, wrapper) => wrap(wrapper, branches, page, route), inside)

  function view({ name, slot, handsOver }: View, page: string): Branches {
    const named = name ? `name="${name}"` : ''
    if (!slot) return [{ tag: 'router-view', attributes: named }]
    let content = wrapAll(
      slot,
      [{ tag: 'component', attributes: ':is="Component"' }],
      page,
      'route',
    )
    if (handsOver) content = extract(content, 'v-bind="{ Component, route }"')
    const attributes = `${named} v-slot="{ Component, route }"`.trim()
    return [{ tag: 'router-view', attributes, inner: write(content) }]
  }

  function core(part: Part, page: string): Branches {
    if (part.view) return view(part.view, page)
    if (part.link) return [{ tag: 'router-link', attributes: `to="${part.link}"`, inner: 'link' }]
    if (part.parts) return [{ tag: 'div', inner: writeParts(part.parts, page) }]
    return [{ tag: 'i', inner: 'at {{ $route.fullPath }}' }]
  }

  const writeParts = (parts: Part[], page: string): string =>
    parts
      .map((part) => write(wrapAll(part.around ?? [], core(part, page), page, '$route')))
      .join('')

  for (const [name, { parts = [], bare }] of Object.entries(pages)) {
    templates[name] =
      bare && parts.length
        ? writeParts(parts.slice(0, 1), name)
        : labelled(name, writeParts(parts, name))
  }
  return templates
}

export const labelled = (name: string, content = ''): string =>
  `<div><i>${name} {{ id }}</i>${content}</div>`

/** The same app with each view written another way, for a router that lacks the first. */
export function respell(scenario: Scenario, change: (part: Part, view: View) => Part): Scenario {
  const visit = (part: Part): Part =>
    part.view ? change(part, part.view) : { ...part, parts: part.parts?.map(visit) }
  const pages = Object.entries(scenario.pages).map(([name, page]) => [
    name,
    { ...page, parts: page.parts?.map(visit) },
  ])
  return { ...scenario, pages: Object.fromEntries(pages) }
}

/** vue-router 3 has no `v-slot` on its view: the wrappers go around it. */
export const withoutSlot = ({ around = [] }: Part, { name, slot = [] }: View): Part => ({
  around: [...around, ...slot],
  view: { name },
})

/** vue-router 5 caches and animates nothing unless the wrappers are in the view's `v-slot`. */
export function withSlot(part: Part, view: View): Part {
  const { around = [] } = part
  const first = around.findLastIndex((each) => !/keep-alive|transition|out-in|if|key/.test(each))
  if (view.slot || first === around.length - 1) return part
  return { around: around.slice(0, first + 1), view: { ...view, slot: around.slice(first + 1) } }
}
