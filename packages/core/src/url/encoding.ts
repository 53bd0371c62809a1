/** The escapes of one character in UTF-8: no overlong form, surrogate or cut-off sequence. */
const CHARACTER =
  /%[0-7][\da-f]|%(?!c[01]|e0%[89]|ed%[ab]|f0%8|f4%[9ab])(?:[cd][\da-f]|(?:e[\da-f]|f[0-4]%[89ab][\da-f])%[89ab][\da-f])%[89ab][\da-f]/gi

/**
 * Decodes once. A broken escape, as in `100%` or `caf%C3`, is taken as it stands. Those around it are
 * still decoded, or `100%é` would change its meaning when a browser encodes the `é`.
 */
export function decode(text: string): string {
  return text.includes('%') ? text.replace(CHARACTER, decodeURIComponent) : text
}

/** Percent-encodes what `unsafe` matches. It must match one code point at a time (flags `gu`). */
export function encode(value: unknown, unsafe: RegExp): string {
  const text = String(value)
  // Most values are plain words, and testing for that is several times quicker than replacing.
  return /[^\w-]/.test(text) ? text.replace(unsafe, escapeCharacter) : text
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
