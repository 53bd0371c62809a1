import { posix } from 'node:path'
import ts from 'typescript'
import { fileOf, type Sample } from './pages'

function declaredIn(node: ts.Node): string[] {
  const names = (nodes: readonly ts.Node[]) => nodes.filter(Boolean).flatMap(declaredIn)
  if (ts.isIdentifier(node)) return [node.text]
  if (ts.isSourceFile(node)) return names(node.statements)
  if (ts.isVariableStatement(node)) return names(node.declarationList.declarations)
  if (ts.isImportDeclaration(node)) {
    return names([node.importClause?.name, node.importClause?.namedBindings])
  }
  if (ts.isModuleDeclaration(node)) return []
  const { name, elements = [] } = node as { name?: ts.Node; elements?: ts.Node[] }
  return names([name, ...elements])
}

/**
 * Lets each sample use what earlier ones declare or import, as a reader would. The imports and
 * exports for that go at the end, which keeps the line numbers.
 */
export function chain(samples: Sample[]): Sample[] {
  const homes = new Map<string, string>()
  return samples.map((sample) => {
    const own = new Set(
      declaredIn(ts.createSourceFile('a.ts', sample.code, ts.ScriptTarget.Latest)),
    )
    const pathTo = (home: string) => `./${posix.relative(posix.dirname(fileOf(sample)), home)}`
    const words = new Set(sample.code.match(/[\w$]+/g))
    const imports = [...homes]
      .filter(([name]) => words.has(name) && !own.has(name))
      .map(([name, home]) => `import { ${name}$ as ${name} } from '${pathTo(home)}'`)
    const exports = [...own].map((name) => `export { ${name} as ${name}$ }`)
    for (const name of own) homes.set(name, fileOf(sample))
    return { ...sample, code: [sample.code, ...imports, ...exports].join('\n') }
  })
}
