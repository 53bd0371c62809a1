import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { apis, modes } from './support/pairs'
import { page } from './support/tab'

const runs = (numRuns) => ({
  seed: 2026,
  numRuns: numRuns * Number(process.env.PROPERTY_SCALE ?? 1),
})

const troublesome = [
  ...'/\\?#%&=+:;.@[]{}|^`"\'<> \t\n\0é关🚂',
  '..',
  '%2e',
  '%25',
  '%41',
  '__proto__',
  'a',
  '1',
]
const pieces = fc
  .array(fc.constantFrom(...troublesome), { maxLength: 6 })
  .map((parts) => parts.join(''))
const text = fc.oneof(pieces, fc.string({ unit: 'binary', maxLength: 6 }))
/** No URL can hold an empty segment or one of dots as a value. */
const segment = text.filter((value) => !/^\.{0,2}$/.test(value))
const value = fc.option(text)
const query = fc
  .uniqueArray(
    fc.tuple(
      text.filter(Boolean),
      fc.oneof(value, fc.array(value, { minLength: 2, maxLength: 3 })),
    ),
    {
      selector: ([key]) => key,
      maxLength: 4,
    },
  )
  .map(Object.fromEntries)

describe.each(apis)('properties, $api API', (pair) => {
  const component = page('page')
  const isClassic = pair.api === 'classic'
  const locationOf = (router) =>
    isClassic ? router.history.getCurrentLocation() : router.options.history.location

  test.for(modes)('params, query and hash survive an href in %s mode', (mode) => {
    const routes = [{ path: '/p/:one/:many+', name: 'p', component }]
    const router = pair.createRouter({ mode, base: '/app/', routes })
    const many = fc.array(segment, { minLength: 1, maxLength: 3 })
    const survives = fc.property(
      segment,
      many,
      query,
      text.filter(Boolean),
      (one, many, query, hash) => {
        // A classic hash is spelled as in the URL, and a classic repeated param is one string.
        const given = {
          params: { one, many },
          query,
          hash: '#' + (isClassic ? hash.replaceAll('%', '%25') : hash),
        }
        const url = new URL(pair.resolve(router, { name: 'p', ...given }).href, location.origin)
        history.replaceState(null, '', url)
        const read =
          mode === 'abstract'
            ? url.href.slice(url.origin.length + '/app'.length)
            : locationOf(router)
        const route = pair.resolve(router, read)
        expect(route.params).toEqual({ one, many: isClassic ? many.join('/') : many })
        expect(Object.entries(route.query)).toEqual(Object.entries(query))
        expect(isClassic ? decodeURIComponent(route.hash) : route.hash).toBe('#' + hash)
      },
    )
    fc.assert(survives, runs(500))
  })

  test.for(modes)('any string resolves on the origin in %s mode, as it will on reload', (mode) => {
    const routes = [
      { path: '/:first/:second?', component },
      { path: pair.catchAll, component },
    ]
    const router = pair.createRouter({ mode, routes })
    const starts = fc.constantFrom('', '/', '//', '/\\', 'javascript:', 'https://host', '?', '#')
    const resolves = fc.property(
      starts,
      text,
      text,
      fc.constantFrom('', '\ud800'),
      (start, a, b, half) => {
        const route = pair.resolve(router, start + a + half + b)
        const url = new URL(route.href, location.href)
        expect(url.origin).toBe(location.origin)
        expect(route.matched).toHaveLength(1)
        if (half) return
        const again = pair.resolve(
          router,
          mode === 'hash' ? url.hash.slice(1) : url.href.slice(url.origin.length),
        )
        expect(again.params).toEqual(route.params)
      },
    )
    fc.assert(resolves, runs(1500))
  })

  test('the index gives what a scan in rank order gives, as routes come and go', () => {
    const parts = [
      'a',
      'b',
      'A',
      'é',
      'a.b',
      ':p',
      ':p?',
      ':p+',
      ':p*',
      ':p(\\d+)',
      ':p(a|b)?',
      ':p(.*)',
      ':p-:p',
      ':p?-:p?-:p',
      ':p.:p',
      'a:p',
      ':p([^x]+)',
    ]
    const extra = isClassic ? ['*', 'a-:p+', ':p.:p*', ':p+-:p'] : [':p:p']
    const words = ['a', 'b', 'A', '%C3%A9', '1', 'a.b', 'a-b', '-', 'a-1-b.a', 'a.-.b', '']
    const pathOf = (items) =>
      fc.array(fc.constantFrom(...items), { maxLength: 4 }).map((list) => '/' + list.join('/'))
    const flags = fc.record(
      { strict: fc.boolean(), sensitive: fc.boolean(), end: fc.boolean() },
      { requiredKeys: [] },
    )
    const change = fc.record({
      name: fc.constantFrom(...'abcdefgh'),
      path: fc.option(pathOf([...parts, ...extra])),
      flags,
    })
    const urls = fc.array(
      pathOf(words).filter((url) => !url.startsWith('//')),
      { minLength: 8, maxLength: 8 },
    )

    const agrees = fc.property(
      fc.array(change, { minLength: 4, maxLength: 16 }),
      urls,
      (changes, urls) => {
        const table = isClassic
          ? pair.createRouter({ routes: [] })
          : pair.Switchyard.createRouterMatcher([], {})
        for (const { name, path, flags } of changes) {
          let count = 0
          const pattern = path?.replace(/:p/g, () => `:p${count++}`)
          if (pattern)
            table.addRoute({ name, path: pattern, component, ...flags, pathToRegexpOptions: flags })
          else table.removeRoute(name)

          const ranked = table
            .getRoutes()
            .map((item) => ({ name: (item.record ?? item).name, regexp: item.re ?? item.regex }))
          for (const url of urls) {
            const first = ranked.find(({ regexp }) => regexp.test(url))
            const found = isClassic ? table.match(url) : table.resolve({ path: url })
            expect(found.name ?? undefined, url).toBe(first?.name)
            if (!first || changes.some(({ path }) => /\/\*/.test(path))) continue
            const values = Object.values(found.params).map((value) => [value].flat().join('/'))
            const groups = first.regexp.exec(url).slice(1)
            expect(values.filter(Boolean), url).toEqual(
              groups.filter(Boolean).map(isClassic ? decodeURI : String),
            )
          }
        }
      },
    )
    fc.assert(agrees, runs(300))
  })
})
