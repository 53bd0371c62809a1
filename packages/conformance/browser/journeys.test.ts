import { expect, inject } from 'vitest'
import { buildFixture, stacks, test, urlOf } from './harness'

/** `JOURNEYS=5000` runs more, and `FIRST_JOURNEY` names the seed to begin with. */
const total = Number(process.env.JOURNEYS ?? (inject('engine') === 'firefox' ? 40 : 200))
const first = Number(process.env.FIRST_JOURNEY ?? 0)
const MOVES = 6

test.for(stacks)(
  'random journeys come to rest in agreement, and Back leads out: $api on Vue $vue in $mode mode',
  { timeout: total * 2000 + 30_000 },
  async (stack, { page, serve }) => {
    const site = await serve(await buildFixture('history', { vue: stack.vue, production: true }))
    await page.addInitScript((setup) => (window.setup = setup), stack)

    for (let seed = first + stacks.indexOf(stack); seed < first + total; seed += stacks.length) {
      // A new document has its chunks still to load, and its allowance of history writes whole.
      await page.goto(urlOf(site, stack.mode, `/a?${seed}`).replace('#', `?${seed}#`))
      await page.evaluate('traveller.markFirstEntry()')
      await page.evaluate(`traveller.prepare(5).then(() => traveller.travel(${seed}, ${MOVES}))`)
      let fault = await page.evaluate('traveller.faultAtRest()')
      const log = await page.evaluate('traveller.log()')
      if (!fault && seed % 3 === 0) {
        await page.reload()
        await page.evaluate(`traveller.prepare(2).then(() => traveller.travel(${-seed}, 3))`)
        fault = await page.evaluate('traveller.faultAtRest()')
        log.push('reload', ...(await page.evaluate('traveller.log()')))
      }
      if (!fault) {
        fault = await page.evaluate('traveller.faultOnTheWayBack()').catch(String)
        log.push('back to the start')
      }
      expect.soft(fault, `journey ${seed}: ${log.join(', ')}\n`).toBeUndefined()
    }
  },
)
