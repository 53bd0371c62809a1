/** Stands in for a server: gives the value after a wait that you can see. */
export function slowly<T>(value: T): Promise<T> {
  return new Promise((resolve) => setTimeout(resolve, 400, value))
}
