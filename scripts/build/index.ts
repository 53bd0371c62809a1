import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { replaceInBrowsers } from './browser-files'
import { buildModules, buildScript } from './code'
import { buildDeclarations } from './declarations'
import { keepDevtoolsToBrowsers } from './devtools'
import { serverOnly } from './entries'
import { writeFacades } from './facades'
import { root } from './files'
import { writeForwards } from './forwards'
import { markCommonJs, writeManifests } from './manifests'

// Build aside and swap, so that a failed or unfinished build is never what `dist` holds.
mkdirSync(join(root, '.cache'), { recursive: true })
const staging = mkdtempSync(join(root, '.cache/build-'))
const next = join(staging, 'dist')
const dist = join(root, 'dist')

try {
  await Promise.all([buildModules(next), buildScript(next)])
  for (const [entry, names] of buildDeclarations(next)) writeFacades(next, entry, names)
  writeForwards(next)
  keepDevtoolsToBrowsers(next)
  for (const module of serverOnly) replaceInBrowsers(next, module)
  markCommonJs(next)

  if (existsSync(dist)) renameSync(dist, join(staging, 'previous'))
  renameSync(next, dist)
  writeManifests()
} finally {
  rmSync(staging, { recursive: true, force: true })
}
