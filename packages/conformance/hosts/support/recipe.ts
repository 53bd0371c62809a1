import { read, samplesOf } from '../../docs/support/pages'

/** The commands that the manual gives for switching with `npm` or `pnpm`. */
export function recipeFor(tool: string): string {
  const recipe = samplesOf(read('docs/switching.md')).find(
    ({ language, code }) => language === 'sh' && code.startsWith(`${tool} `),
  )
  if (!recipe) throw new Error(`docs/switching.md has no "sh" sample that starts with "${tool}".`)
  return recipe.code
}
