import { describe, expect, test } from 'vitest'
import { sandbox } from '../ssr/support/sandbox'
import { checkPage } from './support/check'
import { isTest, pages, read, samplesOf } from './support/pages'
import { runTests } from './support/run-tests'

const projects = { vue2: sandbox('2.7'), vue3: sandbox('3') }

// The guide's samples edit each other, so they are checked as one app: see guide.test.ts.
test.for(pages.filter((page) => page !== 'docs/guide.md'))(
  'the samples of %s are sound',
  (page) => {
    expect(checkPage(read(page), projects)).toEqual([])
  },
)

describe('in strict TypeScript', () => {
  const showing = (pattern: RegExp) =>
    pages.filter(
      (page) =>
        page !== 'docs/guide.md' && samplesOf(read(page)).some(({ code }) => pattern.test(code)),
    )

  test.for(showing(/plugins: \[\w|definePlugin\(/))('the plugin samples of %s compile', (page) => {
    expect(checkPage(read(page), projects, 'typescript')).toEqual([])
  })

  test.for(showing(/meta: {.*(keepAlive|title|modal|scroll):/))(
    "the meta fields in %s pass Register's strict",
    (page) => {
      expect(checkPage(read(page), projects, 'registered')).toEqual([])
    },
  )
})

test.for(pages.filter((page) => samplesOf(read(page)).some(isTest)))(
  'the tests shown in %s pass, with no warning',
  async (page) => {
    const { stdout, stderr } = await runTests(projects.vue3, read(page))
    expect(stdout).toMatch(/Tests +\d+ passed/)
    expect(stderr).not.toMatch(/Vue warn|\[switchyard\]/)
  },
)

describe('the check itself', () => {
  const block = (info, code) => `\`\`\`${info}\n${code}\n\`\`\`\n`
  const modern = `import { createRouter, createWebHistory } from 'vue-switchyard'\n`
  const wrong = [
    ['js', `import { createRoutr } from 'vue-switchyard'`, 'createRoutr'],
    ['js', `import 'vue-switchyard'\nimport a from 'vue-switchyard/nope'`, 'nope'],
    ['js', `${modern}createRouter({ history: createWebHistory(), routes, bass: '' })`, 'bass'],
    ['js', `import Router from 'vue-switchyard'\nnew Router({ mode: 'histry' })`, 'histry'],
    ['ts', `router.shove('/')`, 'shove'],
    ['js', `notImported()`, 'notImported'],
    ['js vue2', `import { createSSRApp } from 'vue'`, 'createSSRApp'],
    ['js vue4', ``, 'vue4'],
    ['vue', `<router-link to="/" :exakt="true" />`, 'exakt'],
    ['vue', `<router-view v-slot="{ Page }" />`, 'Page'],
    ['vue', `<div>`, 'end tag'],
    ['vue', `<script setup>\nimport { useRout } from 'vue-switchyard'\n</script>`, 'useRout'],
    ['sh', `npm run strat`, 'strat'],
    ['json', `{ a }`, 'JSON'],
    ['css', `a {`, 'Unclosed'],
    ['nginx', ['not', 'in', 'any', 'file;'].join('_'), 'nginx'],
  ]

  test('finds each kind of mistake', () => {
    const faults = checkPage(wrong.map(([info, code]) => block(info, code)).join(''), projects)
    const missed = wrong.filter(([, , word]) => !faults.some((fault) => fault.includes(word)))
    expect(missed).toEqual([])
  })

  test('finds more as it gets stricter', () => {
    const routes = `[{ path: '/', component: {}, meta: { scroll: 'top', label: (to) => to.path } }]`
    const page = block(
      'js',
      `${modern}createRouter({ history: createWebHistory(), routes: ${routes} })`,
    )
    const untyped = expect.stringContaining(`'to' implicitly has an 'any' type`)
    expect(checkPage(page, projects, 'typescript')).toEqual([untyped])
    expect(checkPage(page, projects, 'registered')).toEqual([
      expect.stringContaining('boolean'),
      untyped,
    ])
  })

  test('knows what earlier samples declare', () => {
    const page =
      block('js', `${modern}const web = createWebHistory()`) + block('ts', `web.go(1)\nweb.og(1)`)
    expect(checkPage(page, projects)).toEqual([expect.stringMatching(/^line 7: .*'og'/)])
  })

  test('fails with a test that fails', async () => {
    const page = block(
      'js',
      `import { expect, test } from 'vitest'\ntest('a', () => expect(1).toBe(2))`,
    )
    await expect(runTests(projects.vue3, page)).rejects.toThrow('expected 1 to be 2')
  })
})
