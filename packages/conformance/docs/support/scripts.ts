import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import ts from 'typescript'
import { chain } from './chain'
import { fileOf, type Sample } from './pages'

const { options } = ts.convertCompilerOptionsFromJson(
  {
    module: 'esnext',
    moduleResolution: 'bundler',
    moduleDetection: 'force',
    target: 'es2022',
    strict: true,
    noImplicitAny: false,
    noImplicitThis: false,
    allowJs: true,
    checkJs: true,
    noEmit: true,
    allowImportingTsExtensions: true,
    types: [],
  },
  '.',
)

/** Parses Vue, the package and the standard library once for all pages. */
const parsed = new Map<string, ts.SourceFile | undefined>()
const plain = ts.createCompilerHost(options)
const host: ts.CompilerHost = {
  ...plain,
  getSourceFile(name, ...rest) {
    if (!parsed.has(name)) parsed.set(name, plain.getSourceFile(name, ...rest))
    return parsed.get(name)
  },
}

const ROUTERS = {
  classic: `import('vue-switchyard').default`,
  modern: `ReturnType<typeof import('vue-switchyard').createRouter>`,
}

export type Api = keyof typeof ROUTERS

const CANNOT_FIND_NAME = [2304, 2552, 18004]
const CANNOT_FIND_MODULE = 2307

/** What the reader's app supplies: its own files, and components or data that are only passed on. */
function isReadersOwn({ code, file, start, length }: ts.Diagnostic) {
  const text = file.text.slice(start, start + length)
  if (code === CANNOT_FIND_MODULE) return /^['"](\.|@\/)/.test(text)
  const isUsed = /^[(.<]/.test(file.text.slice(start + length))
  return CANNOT_FIND_NAME.includes(code) && !isUsed && !/^(router|Router\w*)$/.test(text)
}

/** Writes a page's scripts side by side into a new folder of the project. */
export function writeScripts(project: string, samples: Sample[]) {
  const folder = mkdtempSync(join(project, 'page-'))
  const files = samples.map((sample) => {
    const file = join(folder, fileOf(sample))
    mkdirSync(dirname(file), { recursive: true })
    writeFileSync(file, sample.code, { flag: 'wx' })
    return file
  })
  return { folder, files }
}

/** `typescript` takes every script as strict TypeScript. `registered` adds `strict` to `Register`. */
export type Strictness = 'loose' | 'typescript' | 'registered'

const STRICT_OPTIONS = { ...options, noImplicitAny: true, noImplicitThis: true }
const REGISTER = `export {}\ndeclare module 'vue-switchyard' { interface Register { strict: true } }`

const asTypeScript = (sample: Sample) => ({
  ...sample,
  language: 'ts',
  file: sample.file?.replace(/js$/, 'ts'),
})

/** Type-checks scripts as one program, so that what one of them registers holds for the page. */
export function checkScripts(project: string, samples: Sample[], api: Api, strictness: Strictness) {
  if (!samples.length) return []
  const isLoose = strictness === 'loose'
  const { folder, files } = writeScripts(
    project,
    chain(isLoose ? samples : samples.map(asTypeScript)),
  )
  const given = join(folder, 'given.d.ts')
  writeFileSync(given, `declare const router: ${ROUTERS[api]}`)
  const register = join(folder, 'register.d.ts')
  writeFileSync(register, strictness === 'registered' ? REGISTER : '')

  const all = [...files, given, register]
  const program = ts.createProgram(all, isLoose ? options : STRICT_OPTIONS, host)
  return all.flatMap((name, at) => {
    const file = program.getSourceFile(name)
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]
      .filter((error) => !isReadersOwn(error))
      .map(({ start, messageText }) => {
        const line = (samples[at]?.line ?? 0) + file.getLineAndCharacterOfPosition(start).line + 1
        return `line ${line}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`
      })
  })
}
