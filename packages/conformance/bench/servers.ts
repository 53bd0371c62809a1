/** Starts a router's production build for Node in a worker of its own. */
import { once } from 'node:events'
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Worker } from 'node:worker_threads'
import { bundle, routerFile, vueFor, type Api, type Maker } from '../size/bundle'
import type { Runner } from './timing'

const folder = join(import.meta.dirname, '../../../.cache/bench')

export async function startServer(maker: Maker, api: Api): Promise<Runner> {
  const alias = {
    'vue/server-renderer': join(vueFor('vue3'), 'server-renderer/index.mjs'),
    vue: vueFor(api === 'classic' ? 'vue2' : 'vue3'),
    'vue-router': routerFile(maker, api),
  }
  const { code } = await bundle(join(import.meta.dirname, `page/${api}-server.ts`), alias, 'node')
  const file = join(folder, `${maker}-${api}.mjs`)
  mkdirSync(folder, { recursive: true })
  writeFileSync(file, code)
  const worker = new Worker(file)
  return {
    async run(count) {
      worker.postMessage(count)
      return (await once(worker, 'message'))[0]
    },
    close: async () => void (await worker.terminate()),
  }
}
