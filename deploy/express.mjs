import { existsSync } from 'node:fs'
import { join, normalize } from 'node:path'
import history from 'connect-history-api-fallback'
import express from 'express'

const { FOLDER = 'dist', BASE = '/', PORT = 3000, HOST } = process.env

const FILE = /^\/assets\/|\.(css|js|mjs|map|json|wasm|ico|png|jpe?g|gif|svg|webp|avif|woff2?|ttf)$/i

// The HTML names the current chunks, so a browser must always ask for it.
const setHeaders = (response, path) =>
  path.endsWith('.html') && response.set('Cache-Control', 'no-cache')

const files = express.static(FOLDER, { setHeaders, redirect: false })

// A folder is served only if it has a page of its own. Otherwise its name may be a route.
const addSlash = express.static(FOLDER, { setHeaders })
const folders = (request, response, next) =>
  existsSync(join(FOLDER, normalize(request.path), 'index.html'))
    ? addSlash(request, response, next)
    : next()

// A missing file must be a 404. Given the app's HTML, a browser would try to run it.
const missing = (request, response, next) =>
  FILE.test(request.path) ? response.sendStatus(404) : next()

// A page's URL may have a dot in it, as `/users/j.doe` does.
const fallback = history({ disableDotRule: true })

express().use(BASE, files, folders, missing, fallback, files).listen(PORT, HOST)
