/** Every copy of `value` that lacks one array item or one field that is not `required`. */
function* smaller(value: unknown, required: string[]): Generator<unknown> {
  if (!value || typeof value !== 'object') return
  const entries = Object.entries(value)
  const rebuild = (from: [string, unknown][]): unknown =>
    Array.isArray(value) ? from.map(([, item]) => item) : Object.fromEntries(from)

  for (const [index, [key]] of entries.entries()) {
    if (!required.includes(key)) yield rebuild(entries.toSpliced(index, 1))
  }
  for (const [index, [key, item]] of entries.entries()) {
    for (const less of smaller(item, required)) yield rebuild(entries.with(index, [key, less]))
  }
}

/** Takes parts out of a failing scenario for as long as it still fails. */
export async function shrink<T>(
  scenario: T,
  required: string[],
  fails: (candidate: T) => Promise<boolean>,
): Promise<T> {
  for (const candidate of smaller(scenario, required) as Generator<T>) {
    if (await fails(candidate)) return shrink(candidate, required, fails)
  }
  return scenario
}
