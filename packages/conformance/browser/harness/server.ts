import { once } from 'node:events'
import { readFile } from 'node:fs/promises'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { extname, join } from 'node:path'

const TYPES: Record<string, string> = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
}

export interface SiteOptions {
  /** The path the files are served under, with a slash at both ends. */
  base?: string
  /** Whether an unknown page gets `index.html`, as history mode needs. On by default. */
  fallback?: boolean
  /** Gets each request first, and calls `next` to leave it to the files. */
  middleware?(request: IncomingMessage, response: ServerResponse, next: () => void): void
}

export interface Site {
  /** The origin and the base, ending in a slash. */
  url: string
  /** The directory being served. Assign another to play a deploy. */
  directory: string
  close(): Promise<void>
}

/** Serves a directory on a free loopback port. */
export async function startSite(
  directory: string,
  { base = '/', fallback = true, middleware }: SiteOptions = {},
): Promise<Site> {
  function candidates(request: IncomingMessage): string[] {
    // Parsing removes dot segments and nothing is decoded, so a path stays inside the directory.
    const { pathname } = new URL(`http://localhost${request.url}`)
    if (!pathname.startsWith(base)) return []
    const file = pathname.slice(base.length)
    // Only pages fall back: a missing script must be a 404, not the app's HTML.
    const fallsBack = fallback && request.headers.accept?.includes('text/html')
    return [file, join(file, 'index.html'), ...(fallsBack ? ['index.html'] : [])]
  }

  async function sendFile(request: IncomingMessage, response: ServerResponse): Promise<void> {
    for (const file of candidates(request)) {
      const body = await readFile(join(site.directory, file)).catch(() => undefined)
      if (!body) continue
      const type = TYPES[extname(file)] ?? 'application/octet-stream'
      response.writeHead(200, { 'content-type': type, 'cache-control': 'no-cache' }).end(body)
      return
    }
    response.writeHead(404).end('Not found')
  }

  const server = createServer((request, response) => {
    const next = (): void => void sendFile(request, response)
    if (middleware) middleware(request, response, next)
    else next()
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')

  const site: Site = {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`,
    directory,
    async close() {
      server.close().closeAllConnections()
      await once(server, 'close')
    },
  }
  return site
}
