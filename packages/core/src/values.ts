export function isObject(value: unknown): value is Record<PropertyKey, unknown> {
  return typeof value === 'object' && value !== null
}

/** An array or an object literal, whose keys are all there is to it. A `Date` is neither. */
export function isPlainData(value: unknown): value is Record<string, unknown> {
  if (!isObject(value)) return false
  // By the depth of the chain, since an object from another frame has another `Object.prototype`.
  return Array.isArray(value) || !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value)
}

export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function'
}

/** By its tag too, because an error from another frame is no `instanceof Error`. */
export function isError(value: unknown): value is Error {
  return value instanceof Error || Object.prototype.toString.call(value) === '[object Error]'
}

export function hasOwn(object: object, key: PropertyKey): boolean {
  return Object.prototype.hasOwnProperty.call(object, key)
}

/** Assigns a key that came from a URL. Plain assignment to `__proto__` would set the prototype. */
export function setOwn<T>(object: Record<string, T>, key: string, value: T): void {
  if (key !== '__proto__') object[key] = value
  else {
    const descriptor = { value, enumerable: true, writable: true, configurable: true }
    Object.defineProperty(object, key, descriptor)
  }
}

export function mapValues<T, U>(
  object: Record<string, T> | undefined,
  convert: (value: T) => U,
): Record<string, U> {
  const result: Record<string, U> = {}
  if (object) for (const key of Object.keys(object)) setOwn(result, key, convert(object[key]))
  return result
}

/** For options that take nothing, one value or a list. */
export function toArray<T>(value: T | readonly T[] | null | undefined): readonly T[] {
  return Array.isArray(value) ? value : value == null ? [] : [value as T]
}

export function noop(): void {}
