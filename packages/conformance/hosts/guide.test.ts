/** Follows docs/guide.md from an empty folder, and after each step checks what the guide promises. */
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { Page } from 'playwright-core'
import { expect } from 'vitest'
import { stepsOf } from '../docs/support/guide'
import { read } from '../docs/support/pages'
import { emptyHost, test, type Host, type Server } from './support'
import { visitorOf } from './support/visitor'

interface Reader extends ReturnType<typeof visitorOf> {
  host: Host
  page: Page
  open(path: string): Promise<unknown>
}

const BOOKS = ['Middlemarch', 'Moby-Dick', 'Persuasion']

async function checkTitles({ page, open, click, finds }: Reader) {
  await open('')
  await expect.poll(() => page.title()).toBe('All books')
  await click('Persuasion')
  await expect.poll(() => page.title()).toBe('Persuasion')
  await page.keyboard.press('Escape')
  await expect.poll(() => page.title()).toBe('All books')
  await click('Loans')
  await finds('h1', ['Members only'])
  await finds('[aria-live]', ['Library'])
}

/** By the guide's headings, in its order. */
const checks: Record<string, (reader: Reader) => Promise<void>> = {
  async 'Set up the project'({ host }) {
    const manual = join(host.folder, 'node_modules/vue-switchyard/docs/guide.md')
    expect(readFileSync(manual, 'utf8')).toBe(read('docs/guide.md'))
  },

  async 'Add pages and links'({ open, click, finds, isAt, back }) {
    await open('')
    await click('First book')
    await finds('h1, .router-link-exact-active', ['Book 1'])
    await isAt('books/1')
    await back()
    await finds('h1, .router-link-exact-active', ['Library', 'Books'])
    await open('no/where')
    await finds('h1', ['No such page'])
  },

  async 'Check paths, names and params'({ host }) {
    const mistakes = [
      ['src/App.vue', 'to="/"', 'to="/bok"'],
      ['src/BookList.vue', `name: 'book'`, `name: 'bok'`],
      ['src/BookPage.vue', 'route.params.id', 'route.params.isbn'],
    ]
    const swap = (path: string, from: string, to: string) =>
      write(host, path, readFileSync(join(host.folder, path), 'utf8').replace(from, to))
    for (const [path, right, wrong] of mistakes) swap(path, right, wrong)
    await expect(host.run('npx vue-tsc')).rejects.toThrow(
      /App[^]*bok[^]*BookList[^]*bok[^]*BookPage[^]*isbn/,
    )
    for (const [path, right, wrong] of mistakes) swap(path, wrong, right)
  },

  async "Load a page's data"({ page, open, click, sees, finds }) {
    await open('')
    await finds('li', BOOKS)
    let fail: () => void
    const hasFailed = new Promise<void>((resolve) => (fail = resolve))
    await page.route('**/books.json', (route) =>
      hasFailed.then(() => route.fulfill({ status: 503 })),
    )
    await click('Moby-Dick')
    await sees('Loading…')
    fail()
    await finds('main p', ['The books could not be loaded Try again'])
    await page.unroute('**/books.json')
    await click('Try again')
    await finds('h1', ['Moby-Dick'])
    await open('books/9')
    await finds('h1', ['No such book'])
  },

  async 'Keep a filter in the URL'({ page, open, finds, isAt }) {
    await open('')
    await page.getByLabel('Search').pressSequentially('mo')
    await isAt('?q=mo')
    await finds('li', ['Moby-Dick'])
    await page.reload()
    await finds('li', ['Moby-Dick'])
    expect(await page.inputValue('input')).toBe('mo')
  },

  async 'Put a page inside a page'({ page, open, click, finds, isAt }) {
    await open('books/3')
    await finds('h1', ['Persuasion'])
    // The parent's loader must not run again.
    await page.route('**/books.json', (route) => route.abort())
    await click('Who wrote it?')
    await finds('h1, main p', ['Persuasion', 'By Jane Austen'])
    await isAt('books/3/author')
    await page.unroute('**/books.json')
  },

  async 'Open a page in a modal'({ page, open, click, finds, isAt, back }) {
    await open('?q=mo')
    for (const close of [() => page.keyboard.press('Escape'), back]) {
      await click('Moby-Dick')
      await finds('main h1, main li, dialog[open] h1', ['Books', 'Moby-Dick', 'Moby-Dick'])
      await isAt('books/2')
      await close()
      await finds('h1', ['Books'])
      await isAt('?q=mo')
    }
    await click('Moby-Dick')
    await click('Who wrote it?')
    await finds('dialog p', ['By Herman Melville'])
    await page.reload()
    await finds('main h1, dialog', ['Moby-Dick'])
  },

  async 'Require a login'({ open, click, finds, isAt, back }) {
    await open('')
    await click('Loans')
    await isAt('login?then=/loans')
    await click('Log in')
    await finds('h1', ['Your loans'])
    await back()
    await finds('li', BOOKS)
  },

  'Set titles, focus and scrolling': checkTitles,
  'Build it': checkTitles,
}

function write(host: Host, path: string, content: string) {
  mkdirSync(dirname(join(host.folder, path)), { recursive: true })
  writeFileSync(join(host.folder, path), content)
}

/** What the development server gives for a file, without the times that it adds to imports. */
async function served({ url }: Server, path: string) {
  const response = await fetch(url + path.replace(/^public\//, ''))
  return (await response.text()).replace(/\?t=\d+/g, '')
}

test('the guide builds its app', async ({ page, serve, excused, onTestFinished }) => {
  const steps = stepsOf(read('docs/guide.md'))
  expect(steps.map(({ title }) => title)).toEqual(Object.keys(checks))
  excused.push(/status of 503/, /LOADER_FAILED/)
  const host = emptyHost('guide')
  let server: Server | undefined
  onTestFinished(() => server?.close())

  for (const { title, actions } of steps) {
    // Away from the app, so that no hot update meets a step that is half done.
    await page.goto('about:blank')
    const paths = actions.flatMap((action) => (server && 'path' in action ? [action.path] : []))
    const before = await Promise.all(paths.map((path) => served(server, path)))
    for (const action of actions) {
      if ('path' in action) write(host, action.path, action.content)
      else if (action.command !== 'npx vite') await host.run(`set -e\n${action.command}`)
      else server = await host.start(`${action.command} --host $HOST --port $PORT`)
    }
    // The server learns of a change a moment later.
    for (const [at, path] of paths.entries()) {
      await expect.poll(() => served(server, path)).not.toBe(before[at])
    }
    const url = title === 'Build it' ? (await serve(join(host.folder, 'dist'))).url : server?.url
    const open = (path: string) => page.goto(url + path)
    await checks[title]({ ...visitorOf(page, url), host, page, open })
  }
})
