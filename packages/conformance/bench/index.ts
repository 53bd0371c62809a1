/** `npm run bench -- [filter]`: runs the built package beside vue-router, and prints the ratios. */
import { cpus } from 'node:os'
import { launchChromium } from '../browser/harness/chromium'
import { addedBytes, type Api, type Maker } from '../size/bundle'
import { longUrls } from './page/long-urls'
import { workloads } from './page/workloads'
import { bytes, duration, heading, ratio, row } from './print'
import { startServer } from './servers'
import { createOpener, type Tab } from './tabs'
import { interleave, median, untilQuiet, type Runner } from './timing'

const APIS: Api[] = ['classic', 'modern']
const MAKERS: Maker[] = ['ours', 'theirs']
/** Of tabs, for each workload. Two processes running the same code can differ by a fifth. */
const PAIRS = 3
const REQUEST = 'a server request'
const filter = new RegExp(process.argv[2] ?? '')

const browser = await launchChromium()
const open = createOpener(browser)

async function compare(name: string, start: (maker: Maker) => Promise<Runner>): Promise<void> {
  const [ours, theirs]: number[][] = [[], []]
  for (let pair = 0; pair < PAIRS; pair++) {
    const runners: Runner[] = []
    for (const maker of MAKERS) runners.push(await start(maker))
    const times = await interleave(runners)
    for (const runner of runners) await runner.close()
    ours.push(...times[0])
    theirs.push(...times[1])
  }
  const gain = median(ours.map((time, round) => theirs[round] / time))
  row(name, duration(median(ours)), duration(median(theirs)), ratio(gain))
}

async function speed(api: Api): Promise<void> {
  const chosen = [...Object.keys(workloads), REQUEST].filter((name) =>
    filter.test(`${api} ${name}`),
  )
  if (chosen.length) heading(`Speed, ${api}`, 'Work', 'Ours', 'vue-router', 'As fast')
  for (const name of chosen) {
    await compare(name, async (maker) => {
      if (name === REQUEST) return startServer(maker, api)
      const tab = await open(maker, api)
      await tab.call('prepare', name)
      return { run: (count) => tab.call('run', count), close: tab.close }
    })
  }
}

/** How much the heap has grown after each step, counted from the end of `prepare`. */
async function growth(
  tab: Tab,
  prepare: () => Promise<unknown>,
  ...steps: (() => Promise<unknown>)[]
): Promise<number[]> {
  await prepare()
  const before = await tab.heap()
  const grown = []
  for (const step of steps) grown.push(await step().then(async () => (await tab.heap()) - before))
  await tab.close()
  return grown
}

async function memory(api: Api): Promise<void> {
  heading(`Heap, ${api}`, 'Held by', 'Ours', 'vue-router', 'Ratio')
  const held = []
  for (const maker of MAKERS) {
    const tab = await open(maker, api)
    held.push(
      await growth(
        tab,
        () => tab.call('holdTable', 10_000),
        () => tab.call('holdRouter'),
        () => tab.call('useRouter', 8000, 10_000),
      ),
    )
  }
  for (const [at, name] of [
    'a router of 10,000 routes',
    'the same, every page resolved',
  ].entries()) {
    const [ours, theirs] = held.map((grown) => grown[at])
    row(name, bytes(ours), bytes(theirs), ratio(ours / theirs))
  }

  const tab = await open('ours', api)
  const tour = () => tab.call('run', 10_000)
  // The first tour fills what is filled once: compiled code, and each route's pattern.
  const grown = await growth(tab, () => tab.call('startTour').then(tour), tour, tour, tour, tour)
  const steps = grown.map((total, at) => bytes(total - (grown[at - 1] ?? 0)))
  row('each further 10,000 navigations', steps.join(', '), '', '')
}

async function linearity(api: Api): Promise<void> {
  heading(`Long URLs, ${api}`, 'Pattern and URL', '10,000', '100,000', 'Ratio')
  const tab = await open('ours', api)
  await untilQuiet()
  for (const name of Object.keys(longUrls)) {
    const long = await tab.call('timeLongUrl', name, 100_000)
    const short = await tab.call('timeLongUrl', name, 10_000)
    row(name, duration(short), duration(long), ratio(long / short))
  }
  await tab.close()
}

async function nestedLoad(): Promise<void> {
  heading('Loaders', 'Work', 'Navigation', 'Slowest', 'Ratio')
  const tab = await open('ours', 'modern', 'data')
  await untilQuiet()
  const rounds = []
  while (rounds.length < 15) rounds.push(await tab.call('timeNestedLoad'))
  await tab.close()
  const whole = median(rounds.map((round) => round.whole))
  const slowest = median(rounds.map((round) => round.slowest))
  const name = 'three levels, each with a loader and a chunk'
  row(name, duration(whole), duration(slowest), ratio(whole / slowest))
}

async function size(): Promise<void> {
  heading('Size', 'Gzipped bytes added', 'Ours', 'vue-router', 'Ratio')
  for (const [vue, api] of [
    ['vue2', 'classic'],
    ['vue3', 'modern'],
  ] as const) {
    const [ours, theirs] = [
      await addedBytes('ours', vue, api),
      await addedBytes('theirs', vue, api),
    ]
    row(api, bytes(ours), bytes(theirs), ratio(ours / theirs))
  }
}

try {
  console.log(`Chromium ${browser.version()} on ${cpus().length} cores of ${cpus()[0].model}`)
  for (const api of APIS) await speed(api)
  for (const api of APIS) if (filter.test(`${api} heap`)) await memory(api)
  for (const api of APIS) if (filter.test(`${api} long URLs`)) await linearity(api)
  if (filter.test('loaders')) await nestedLoad()
  if (filter.test('size')) await size()
} finally {
  await browser.close()
}
