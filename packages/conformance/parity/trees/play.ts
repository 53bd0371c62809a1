/** Plays a scenario's steps, and notes after each what is on screen and what should be. */
import { isDeepStrictEqual } from 'node:util'
import type { Observation } from '../support/runner'
import { settle } from '../support/tab'
import { startApp } from './app'
import { describeLink, expectedAt } from './model'
import type { Scenario, Step } from './scenario'
import type { Subject } from './subjects'

/** The note on a step after which the screen is not what the model says. */
export const WRONG = 'wrong'

function read(element: Element, location: string): string[] {
  return [...element.querySelectorAll('i, a')].map((each) => {
    if (each.tagName === 'I') return each.textContent!.trim()
    const has = (name: string): boolean => each.classList.contains(`router-link-${name}`)
    return describeLink(each.getAttribute('href')!, has('active'), has('exact-active'), location)
  })
}

/** Vue does not take away what a cached page has teleported, so that counts only with its page. */
function onScreen({ pages }: Scenario, location: string): string[] {
  const shown = read(document.querySelector('main')!, location)
  // Layouts come before their children in `pages`.
  for (const name of Object.keys(pages)) {
    const isShown = shown.some((label) => label.split(' ')[0] === name)
    if (isShown) shown.push(...read(document.getElementById(`from-${name}`)!, location))
  }
  return shown.sort()
}

/** Stops after the first step that goes wrong. */
export async function play(subject: Subject, scenario: Scenario, steps = Infinity) {
  const targets = Object.keys(scenario.pages).map((name) => `<div id="from-${name}"></div>`)
  document.body.innerHTML = `<div></div>${targets.join('')}`
  const waiting: (() => void)[] = []
  const errors: string[] = []
  const onError = (error: unknown): void =>
    void errors.push(
      `${(error as Error)?.stack ?? error}`
        .split('\n', 4)
        .join('')
        .replace(/ \(eval.*?\d\)(?= {2}|$)/g, ''),
    )
  process.on('unhandledRejection', onError)

  const trace: Observation[] = []
  const visited = [scenario.start]
  try {
    const { router, flags, unmount } = await startApp(subject, scenario, {
      element: document.body.firstElementChild!,
      wait: () => new Promise((resolve) => waiting.push(resolve)),
      onError,
    })

    async function take({ push, back, toggle, hold }: Step): Promise<void> {
      if (push && push !== visited.at(-1)) {
        visited.push(push)
        await router.push(push)
      } else if (back && visited.length > 1) {
        visited.pop()
        router.back()
      } else if (toggle) flags[toggle] = !flags[toggle]
      await settle()
      for (let round = 0; !hold && waiting.length; round++) {
        if (round === 100) throw new Error('The app keeps starting async work.')
        waiting.shift()!()
        await settle()
      }
    }

    for (const step of [{}, ...scenario.steps].slice(0, steps) as Step[]) {
      await take(step)
      const location = visited.at(-1)!
      const expected = expectedAt(scenario, location, flags)
      const menu = read(document.querySelector('nav')!, location)
      // While work is unfinished, old and new pages may both be right. The menu never waits.
      const shown = waiting.length ? expected.shown : onScreen(scenario, location)
      const isRight = !errors.length && isDeepStrictEqual({ menu, shown }, expected)
      trace.push({
        seen: { location, menu, shown, errors: [...errors] },
        notes: isRight
          ? [...Object.keys(step), ...(waiting.length ? ['unfinished'] : [])]
          : [WRONG],
      })
      if (!isRight) break
    }
    unmount()
    await settle()
  } catch (error) {
    onError(error)
    trace.push({ seen: { errors }, notes: [WRONG] })
  }
  process.off('unhandledRejection', onError)
  if (errors.length) subject.bundle.discard()
  return trace
}
