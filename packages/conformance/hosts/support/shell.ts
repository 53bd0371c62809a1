import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createServer, type AddressInfo } from 'node:net'
import { delimiter, dirname, join } from 'node:path'
import { vi } from 'vitest'

export type Env = Record<string, string>

export interface Server {
  /** The origin, ending in a slash. */
  url: string
  /** All that the server has printed so far. */
  output(): string
  close(): Promise<void>
}

export interface Shell {
  /** Runs a command line and gives what it printed. Rejects, with that output, if it fails. */
  run(command: string, env?: Env): Promise<string>
  /** Starts a server with `HOST` and `PORT` set, and waits until it answers. */
  start(command: string, env?: Env): Promise<Server>
}

// What npm and Vitest tell their children would make this unlike a user's shell.
const INHERITED =
  /^(npm_(package|lifecycle|command|execpath|config_(local_prefix|user_agent))|NODE(_ENV|_PATH)?$|VITEST|(TEST|MODE|DEV|PROD|SSR|BASE_URL|FORCE_COLOR)$)/

/** A user's shell in `folder`, with the app's own tools and the given Node first on `PATH`. */
export function shellIn(folder: string, node: string): Shell {
  const own = Object.entries(process.env).filter(([name]) => !INHERITED.test(name))
  const system = process.env.PATH!.split(delimiter).filter((path) => !path.endsWith('.bin'))
  const PATH = [join(folder, 'node_modules/.bin'), dirname(node), ...system].join(delimiter)
  const quiet = { CI: 'true', NO_COLOR: '1', NUXT_TELEMETRY_DISABLED: '1' }

  function launch(command: string, env: Env, detached: boolean) {
    const child = spawn(command, {
      cwd: folder,
      env: { ...Object.fromEntries(own), ...quiet, PATH, ...env },
      shell: true,
      stdio: ['ignore', 'pipe', 'pipe'],
      detached,
    })
    let printed = ''
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (text) => (printed += text))
    return { child, closed: once(child, 'close'), output: () => printed }
  }

  return {
    async run(command, env = {}) {
      const { closed, output } = launch(command, env, false)
      const [code] = await closed
      if (code !== 0) throw new Error(`"${command}" failed in ${folder}:\n${output()}`)
      return output()
    },

    async start(command, env = {}) {
      const address = { HOST: '127.0.0.1', PORT: String(await freePort()) }
      // In a group of its own, so that the processes it starts stop with it.
      const { child, closed, output } = launch(command, { ...address, ...env }, true)
      const ended = () => child.exitCode !== null || child.signalCode !== null
      async function close() {
        if (!ended()) process.kill(-child.pid!, 'SIGKILL')
        await closed
      }
      const url = `http://${address.HOST}:${address.PORT}/`
      const answer = await vi
        .waitFor(() => !ended() && fetch(url, { redirect: 'manual' }), 180_000)
        .catch(() => false)
      if (answer) return { url, output, close }
      await close()
      throw new Error(`"${command}" does not answer at ${url}:\n${output()}`)
    },
  }
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1')
  await once(probe, 'listening')
  const { port } = probe.address() as AddressInfo
  await once(probe.close(), 'close')
  return port
}
