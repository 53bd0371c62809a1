import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import type { VueVersion } from '../../package/support/project'
import { compile } from '../../types/check'
import { read } from './page'
import { fixture } from './project'

const ENTRIES = ['', '/vue2', '/composables', '/core', '/legacy'].map(
  (end) => `vue-switchyard${end}`,
)

export const MODULES = { ESM: '.mts', CommonJS: '.cts' }
const NODE_16 = { module: 'node16', moduleResolution: 'node16' }

/** Words for what an export offers: `value`, `type<1>` for each count of arguments, and members. */
function describeExport(checker: ts.TypeChecker, exported: ts.Symbol): string {
  const symbol =
    exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported
  const words = symbol.flags & ts.SymbolFlags.Value ? ['value'] : []
  if (!(symbol.flags & ts.SymbolFlags.Type)) return words.join(' ')

  const parameters = symbol.declarations!.flatMap((each: any) => each.typeParameters ?? [])
  const required = parameters.filter((each) => !each.default).length
  for (let count = required; count <= parameters.length; count++) words.push(`type<${count}>`)
  const isPublic = (declaration: ts.Declaration): boolean =>
    declaration.getSourceFile().fileName.includes('/node_modules/vue-switchyard/') &&
    !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier)
  const members = checker
    .getPropertiesOfType(checker.getDeclaredTypeOfSymbol(symbol))
    .filter(({ name, declarations }) => /^[a-z$]/i.test(name) && declarations?.some(isPublic))
  return [...words, ...members.map(({ name }) => `.${name}`).sort()].join(' ')
}

/** By `<entry> <exported name>`. */
export function declaredNames(project: string, extension: string): Record<string, string> {
  const file = join(project, `names${extension}`)
  writeFileSync(file, ENTRIES.map((entry) => `import {} from '${entry}'`).join('\n'))
  const settings = { ...NODE_16, strict: true, lib: ['es2020'], types: [] }
  const program = ts.createProgram(
    [file],
    ts.convertCompilerOptionsFromJson(settings, project).options,
  )
  const checker = program.getTypeChecker()
  const names = program.getSourceFile(file)!.statements.flatMap((statement, index) => {
    const module = checker.getSymbolAtLocation((statement as ts.ImportDeclaration).moduleSpecifier)!
    return checker
      .getExportsOfModule(module)
      .map((each) => [`${ENTRIES[index]} ${each.name}`, describeExport(checker, each)])
  })
  return Object.fromEntries(names.sort())
}

/** Registering routes changes the types of a whole project, so that program is compiled alone. */
export const TYPED_RUNS: [VueVersion, string[], string][] = [
  ['3', ['classic', 'modern', 'others'], MODULES.ESM],
  ['3', ['registered'], MODULES.ESM],
  ['2.7', ['classic', 'modern', 'others'], MODULES.CommonJS],
]

/** The errors in some programs of `fixtures/typed`. */
export function compileTyped(project: string, names: string[], extension: string): string {
  const files = names.map((name) => {
    const file = join(project, name + extension)
    writeFileSync(file, read(fixture(`typed/${name}.ts`)))
    return file
  })
  return compile(project, files, { ...NODE_16, skipLibCheck: true })
}
