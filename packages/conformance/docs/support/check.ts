import { spawnSync } from 'node:child_process'
import { compileStyle } from 'vue/compiler-sfc'
import { checkout } from '../../package/support/run'
import { isScript, read, samplesOf, type Sample } from './pages'
import { checkScripts, type Strictness } from './scripts'
import { checkTemplate } from './templates'

const TAGS = ['vue2', 'classic', 'modern']

function checkShell({ code }: Sample) {
  const known = Object.keys(JSON.parse(read('package.json')).scripts)
  const unknown = [...code.matchAll(/npm run (\w[\w:]*)/g)]
    .filter(([, script]) => !known.includes(script))
    .map(([, script]) => `there is no script "${script}"`)
  const { status, stderr } = spawnSync('sh', ['-n'], { input: code, encoding: 'utf8' })
  return status ? [stderr, ...unknown] : unknown
}

function checkJson({ code }: Sample) {
  try {
    JSON.parse(code)
    return []
  } catch (error) {
    return [error.message]
  }
}

/** A language that nothing here reads, such as a server's configuration, must quote a real file. */
function checkQuotation({ code, language }: Sample) {
  const squeeze = (text: string) => text.replace(/\s+/g, ' ').trim()
  const search = ['grep', '--untracked', '-lF', '-e', code.trim().split('\n')[0], '--', ':!*.md']
  const files = spawnSync('git', search, { cwd: checkout, encoding: 'utf8' }).stdout.split('\n')
  const isQuoted = files.some((file) => file && squeeze(read(file)).includes(squeeze(code)))
  return isQuoted ? [] : [`a "${language}" sample must be part of a file in the repository`]
}

const checkers = {
  sh: checkShell,
  json: checkJson,
  css: ({ code }) => compileStyle({ source: code, filename: 'a.css', id: 'a' }).errors.map(String),
  text: () => [],
}

/** The faults in all of a page's samples. `projects` hold the built package beside each Vue. */
export function checkPage(
  markdown: string,
  projects: { vue2: string; vue3: string },
  strictness: Strictness = 'loose',
) {
  const faults: string[] = []
  const scripts: Sample[] = []
  for (const sample of samplesOf(markdown)) {
    const found = sample.tags.filter((tag) => !TAGS.includes(tag)).map((tag) => `no tag "${tag}"`)
    if (isScript(sample)) scripts.push(sample)
    else if (sample.language === 'vue' || sample.language === 'html') {
      const template = checkTemplate(sample)
      found.push(...template.faults)
      scripts.push(...template.scripts)
    } else found.push(...(checkers[sample.language] ?? checkQuotation)(sample))
    faults.push(...found.map((fault) => `line ${sample.line}: ${fault}`))
  }

  const first = /new Router\(|createRouter\(/.exec(scripts.map(({ code }) => code).join())
  const usual = first?.[0] === 'new Router(' ? 'classic' : 'modern'
  const apiOf = ({ tags }: Sample) => tags.find((tag) => tag !== 'vue2') ?? usual
  const vueOf = ({ tags }: Sample) => (tags.includes('vue2') ? 'vue2' : 'vue3')
  for (const vue of ['vue3', 'vue2'] as const) {
    for (const api of ['classic', 'modern'] as const) {
      const group = scripts.filter((sample) => vueOf(sample) === vue && apiOf(sample) === api)
      faults.push(...checkScripts(projects[vue], group, api, strictness))
    }
  }
  return faults
}
