import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { buildModules, buildScript } from './code'
import { buildDeclarations } from './declarations'
import { keepDevtoolsToBrowsers } from './devtools'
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
  markCommonJs(next)

  if (existsSync(dist)) renameSync(dist, join(staging, 'previous'))
  renameSync(next, dist)
  writeManifests()
} finally {
  rmSync(staging, { recursive: true, force: true })
}
