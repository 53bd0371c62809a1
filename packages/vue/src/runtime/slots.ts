/**
 * Vue does not tell whether a slot takes props, so call it and see. Gives its nodes if it read any
 * of `props`. A slot that fails before it has read one was written for other props.
 */
export function renderIfScoped<P extends object, T>(
  slot: (props: P) => T,
  props: P,
  mayReadLater?: (nodes: T) => boolean,
): { nodes: T } | undefined {
  let hasRead = false
  const watched = {} as P
  for (const key of Object.keys(props)) {
    function get(): unknown {
      hasRead = true
      return props[key as keyof P]
    }
    Object.defineProperty(watched, key, { get, enumerable: true })
  }
  try {
    const nodes = slot(watched)
    return hasRead || mayReadLater?.(nodes) ? { nodes } : undefined
  } catch (error) {
    if (hasRead) throw error
  }
}
