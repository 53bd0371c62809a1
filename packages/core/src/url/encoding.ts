/** Decodes once. Text with a broken escape, such as `100%`, is taken as it stands. */
export function decode(text: string): string {
  if (!text.includes('%')) return text
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

/** Percent-encodes what `unsafe` matches. It must match one code point at a time (flags `gu`). */
export function encode(value: unknown, unsafe: RegExp): string {
  return String(value).replace(unsafe, escapeCharacter)
}

function escapeCharacter(character: string): string {
  try {
    const escaped = encodeURIComponent(character)
    return escaped === character ? '%' + character.charCodeAt(0).toString(16) : escaped
  } catch {
    // Half a surrogate pair has no UTF-8 form. Browsers write U+FFFD for it.
    return '%EF%BF%BD'
  }
}
