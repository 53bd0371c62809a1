import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'

const bundler = { module: 'esnext', moduleResolution: 'bundler' }

/** How projects resolve modules, and the extension that makes a file an ES or CommonJS module. */
const setups = {
  bundler: { ...bundler, extension: '.ts' },
  node10: { module: 'commonjs', moduleResolution: 'node10', extension: '.ts' },
  'node16 import': { module: 'node16', moduleResolution: 'node16', extension: '.mts' },
  'node16 require': { module: 'node16', moduleResolution: 'node16', extension: '.cts' },
}

/** Parsed once: it is far larger than any fixture. */
const standardLibrary = new Map<string, ts.SourceFile | undefined>()

export type Setup = keyof typeof setups

/**
 * Compiles fixtures in a project, with their imports of `vue-switchyard` pointed at `entry`, and
 * gives the errors in them and in the package's own declarations.
 */
export function check(project: string, setup: Setup, entry: string, fixtures: string[]) {
  const { extension, ...modules } = setups[setup]
  const files = fixtures.map((name) => {
    const source = readFileSync(join(import.meta.dirname, 'fixtures', `${name}.ts`), 'utf8')
    const file = join(project, name + extension)
    writeFileSync(file, source.replace(/(?<=')vue-switchyard(?='|\/composables)/g, entry))
    return file
  })
  return compile(project, files, modules)
}

/** The names, of values and of types, that a package exports. */
export function exportsOf(project: string, entry: string) {
  const file = join(project, 'exports.ts')
  writeFileSync(file, `export * from '${entry}'`)
  const { options } = ts.convertCompilerOptionsFromJson(
    { ...bundler, noLib: true, types: [] },
    project,
  )
  const program = ts.createProgram([file], options)
  const checker = program.getTypeChecker()
  const module = checker.getSymbolAtLocation(program.getSourceFile(file)!)!
  return checker.getExportsOfModule(module).map(({ name }) => name)
}

/** Gives the errors in some files of a project, and in the packages that lie within it. */
export function compile(project: string, files: string[], modules: object = bundler) {
  const { options } = ts.convertCompilerOptionsFromJson(
    { ...modules, strict: true, target: 'es2020', types: [], noEmit: true },
    project,
  )

  const host = ts.createCompilerHost(options)
  const { getSourceFile } = host
  host.getSourceFile = (name, ...rest) => {
    if (!name.startsWith(host.getDefaultLibLocation!())) return getSourceFile(name, ...rest)
    if (!standardLibrary.has(name)) standardLibrary.set(name, getSourceFile(name, ...rest))
    return standardLibrary.get(name)
  }
  const program = ts.createProgram(files, options, host)
  // Vue and the standard library lie outside the project, and are not ours to check.
  const ours = program.getSourceFiles().filter((file) => join(file.fileName).startsWith(project))
  const errors = ours.flatMap((file) => [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
  ])
  return ts.formatDiagnostics([...program.getOptionsDiagnostics(), ...errors], host)
}
