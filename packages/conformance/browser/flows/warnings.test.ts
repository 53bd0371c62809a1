import { expect } from 'vitest'
import { stacks, test } from '../harness'
import { openFlows } from './open'

test.for(stacks)(
  'a missing <RouterModal> or pageTitle is a warning, and the page shows: $api on Vue $vue',
  async (stack, { page, serve, problems, excused }) => {
    const codes = [/NO_ROUTER_MODAL.*\/photos\/1/, /MISSING_PLUGIN.*usePageTitle/]
    excused.push(...codes)
    const app = await openFlows(page, serve, { ...stack, lacksOutlet: true }, '/list', [
      'modalRoutes',
    ])
    await app.press('photo')
    await app.expectShown('/photos/1', 'photo 1')
    await app.push('/named/1')
    await app.expectShown('/named/1', 'named')
    await expect.poll(() => problems).toEqual(codes.map((code) => expect.stringMatching(code)))
  },
)
