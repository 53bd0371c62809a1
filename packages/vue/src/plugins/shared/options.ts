import { routerError } from '@switchyard/core/diagnostics/report'
import { hasOwn, isObject } from '@switchyard/core/values'

/** What an option takes: in words, and as a test. */
export interface OptionRule {
  expected: string
  accepts(value: unknown): boolean
}

/** Throws on an option that the plugin does not have, or a value that it does not take. */
export function checkOptions(
  plugin: string,
  options: unknown,
  rules: Record<string, OptionRule>,
): void {
  if (options === undefined) return
  if (!isObject(options)) throw routerError('BAD_OPTION', plugin, 'options', 'an object')
  for (const [name, value] of Object.entries(options)) {
    if (!hasOwn(rules, name)) {
      throw routerError('UNKNOWN_OPTION', plugin, name, Object.keys(rules).join(', '))
    }
    if (value !== undefined && !rules[name].accepts(value)) {
      throw routerError('BAD_OPTION', plugin, `"${name}"`, rules[name].expected)
    }
  }
}
