import { readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import ts from 'typescript'
import { augmentationsInBothFormats, autoRoutes, entries, type Entry } from './entries'
import { moduleOf, root, sourceOf, specifier, write } from './files'

/**
 * Writes one declaration file for each source module, and returns the names each entry exports.
 *
 * They stand beside the CommonJS code and serve both formats. With a second copy, a project that
 * mixes the two would get two of each interface that users augment.
 */
export function buildDeclarations(dist: string): Map<Entry, string[]> {
  const emit = (module: string, text: string): void =>
    write(join(dist, 'cjs', `${module}.d.ts`), withRelativeImports(module, text))

  const program = createProgram()
  const { diagnostics } = program.emit(undefined, (file, text) => emit(moduleOf(file), text))
  if (diagnostics.length) {
    throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})))
  }

  const handWritten = [autoRoutes.module, ...entries.flatMap((entry) => entry.augmentations ?? [])]
  for (const module of new Set(handWritten)) {
    emit(module, readFileSync(sourceOf(module, '.d.ts'), 'utf8'))
  }
  for (const module of augmentationsInBothFormats) copyForImport(dist, module)
  return new Map(entries.map((entry) => [entry, exportedNames(program, entry)]))
}

/** Copies a declaration file to the ES modules. What it imports stays where it is. */
function copyForImport(dist: string, module: string): void {
  const text = readFileSync(join(dist, 'cjs', `${module}.d.ts`), 'utf8')
  const redirected = text.replace(/(?<=(?:from|module) ')\.[^']+/g, (path) =>
    specifier(`esm/${module}`, posix.join('cjs', module, '..', `${path}.js`)),
  )
  write(join(dist, 'esm', `${module}.d.ts`), redirected)
}

function createProgram(): ts.Program {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile)
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root)
  return ts.createProgram(
    [sourceOf('core/env', '.d.ts'), ...entries.map((entry) => sourceOf(entry.module))],
    // Checking is the job of `typecheck`. The build runs on every install, so it must be quick.
    { ...options, noEmit: false, noCheck: true, declaration: true, emitDeclarationOnly: true },
  )
}

/** The workspace's packages are not published, so their names mean nothing to users. */
function withRelativeImports(module: string, text: string): string {
  return text.replace(/(?<=['"])@switchyard\/([^'"]+)/g, (_, to: string) => specifier(module, to))
}

function exportedNames(program: ts.Program, entry: Entry): string[] {
  const checker = program.getTypeChecker()
  const file = program.getSourceFile(sourceOf(entry.module))!
  return checker.getExportsOfModule(checker.getSymbolAtLocation(file)!).map(({ name }) => name)
}
