/**
 * One piece of static text has many spellings in a URL: `à` may come raw or percent-encoded, with
 * either case of hex digit, composed or decomposed. All of them match.
 */
import { decode } from '../url/encoding'

/** The characters that browsers encode of their own accord, and their escapes. */
const RESPELLED = /[^!-~]|["<>^`{|}]/gu
const ESCAPES = /(?:%(?:[89a-f][\da-f]|2[02]|3[ce]|5e|60|7[b-d]))+/gi

function readable(text: string): string {
  return compose(text.replace(ESCAPES, decode))
}

/** `normalize` takes quadratic time over a run of accents. No script stacks 30 on one letter. */
function compose(text: string): string {
  return /\p{M}{30}/u.test(text) ? text : text.normalize()
}

/** What all spellings of a path have in common, whatever their letter case. */
export function foldPath(path: string): string {
  if (!/[^a-z\d/._-]/.test(path)) return path
  // By way of upper case, in which `σ` and `ς` are one letter.
  return compose(readable(path).toUpperCase()).toLowerCase()
}

/** The source of a regular expression that matches every spelling of `text`. */
export function textSource(text: string, sensitive: boolean | undefined): string {
  if (!/[^\w/-]/.test(text)) return text
  return readable(text)
    .replace(/[$()*+.?[\\\]]/g, '\\$&')
    .replace(RESPELLED, (character) => {
      const choices = [...spellingsOf(character, sensitive)].map((spelling) =>
        spelling.replace(/[{|}^]/, '\\$&'),
      )
      return `(?:${choices.join('|')})`
    })
}

/** No two of these may match the same text, or a failing match would try every combination. */
function spellingsOf(character: string, sensitive: boolean | undefined): Set<string> {
  const cases = sensitive ? [] : [character.toLowerCase(), character.toUpperCase()]
  return new Set(
    [character, ...cases]
      .flatMap((letter) => [letter, letter.normalize('NFD')])
      .flatMap((form) => [form, encodeURI(form)])
      .flatMap((form) =>
        sensitive ? [form, form.replace(/%../g, (hex) => hex.toLowerCase())] : form.toLowerCase(),
      ),
  )
}
