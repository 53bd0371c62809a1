/** How the browser came to this document: `'navigate'`, `'reload'` or `'back_forward'`. */
export function loadType(): string | undefined {
  const [load] = (performance.getEntriesByType?.('navigation') ?? []) as { type?: string }[]
  return load?.type
}
