/** Starts real servers on the configs in `deploy/`, changing only the port and the folder. */
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import {
  chmodSync,
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { createServer, type AddressInfo } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { onTestFinished, vi } from 'vitest'
import { findExecutable } from '../harness/executables'

const APACHE_MODULES = '/usr/lib/apache2/modules'

interface Site {
  /** For the server's own files. The document root is its `html`. */
  home: string
  base: string
  port: number
}

interface Server {
  executable: string | undefined
  prepare(site: Site): { args: string[]; env?: object }
}

function shipped(name: string, { home, base, port }: Site): string {
  const file = join(
    import.meta.dirname,
    '../../../../deploy',
    name + (base === '/' ? '.conf' : '-base.conf'),
  )
  return readFileSync(file, 'utf8')
    .replace('/var/www/html', join(home, 'html'))
    .replace('listen 80;', `listen 127.0.0.1:${port};`)
}

function write({ home }: Site, name: string, lines: string[]): string {
  writeFileSync(join(home, name), lines.join('\n') + '\n')
  return join(home, name)
}

export const servers: Record<string, Server> = {
  nginx: {
    executable: findExecutable(['nginx']),
    prepare(site) {
      const buffers = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi']
      const config = write(site, 'nginx.conf', [
        'daemon off; pid pid; events {}',
        'http { access_log off; log_not_found off; types { text/html html; text/css css; text/javascript js; image/svg+xml svg; }',
        ...buffers.map((kind) => `${kind}_temp_path ${kind};`),
        shipped('nginx', site),
        '}',
      ])
      return { args: ['-p', site.home, '-e', 'stderr', '-c', config] }
    },
  },
  Apache: {
    executable: existsSync(APACHE_MODULES) ? findExecutable(['apache2']) : undefined,
    prepare(site) {
      const modules = ['mpm_event', 'authz_core', 'dir', 'mime', 'rewrite', 'headers']
      const types = ['text/html html', 'text/css css', 'text/javascript js', 'image/svg+xml svg']
      const config = write(site, 'apache.conf', [
        ...modules.map((name) => `LoadModule ${name}_module ${APACHE_MODULES}/mod_${name}.so`),
        ...[
          'ServerName 127.0.0.1',
          `Listen 127.0.0.1:${site.port}`,
          'PidFile pid',
          'ErrorLog errors',
        ],
        ...['User #65534', 'Group #65534', `TypesConfig ${write(site, 'types', types)}`],
        `DocumentRoot ${join(site.home, 'html')}`,
        shipped('apache', site),
      ])
      return { args: ['-d', site.home, '-f', config, '-D', 'FOREGROUND'] }
    },
  },
  Express: {
    executable: process.execPath,
    prepare: ({ home, base, port }) => ({
      args: [join(import.meta.dirname, '../../../../deploy/express.mjs')],
      env: { FOLDER: join(home, 'html', base), BASE: base, PORT: port, HOST: '127.0.0.1' },
    }),
  },
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1')
  await once(probe, 'listening')
  const { port } = probe.address() as AddressInfo
  await once(probe.close(), 'close')
  return port
}

/** Serves a build until the test ends, and gives its URL. */
export async function launch(server: Server, build: string, base: string): Promise<string> {
  const home = mkdtempSync(join(tmpdir(), 'switchyard-server-'))
  // Started by root, the workers run as nobody.
  chmodSync(home, 0o755)
  cpSync(build, join(home, 'html', base), { recursive: true })
  mkdirSync(join(home, 'html', base, 'photos'))
  const port = await freePort()
  const { args, env } = server.prepare({ home, base, port })
  // In a group of its own, because Apache signals its whole group as it stops.
  const child = spawn(server.executable!, args, {
    env: { ...process.env, ...env },
    stdio: ['ignore', 'ignore', 'inherit'],
    detached: true,
  })
  const exit = once(child, 'exit')
  onTestFinished(async () => {
    child.kill()
    await exit
    rmSync(home, { recursive: true })
  })
  const url = `http://127.0.0.1:${port}${base}`
  await vi.waitFor(() => fetch(url), 15_000)
  return url
}
