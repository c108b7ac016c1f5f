// Seeded harm to a tidy file, for the readers' fuzz tests.
import type { Dice } from './dice.ts'

/** Raise this for a longer hunt. */
export const FUZZ_ROUNDS = Number(process.env.ROUTEBOUND_PROPERTY_ROUNDS ?? 1)

export const ODD_WORDS = [
  ...['', '0', '1', '2', '3', '-1', '-0', '0.5', '1e-9', '1e9', '1e308', '1e999', 'NaN', 'Infinity', '0x10'],
  ...['20000', '2147483647', '4294967296', '999999999999', '0.0000000000001', '1,5', '25:61', '00:00'],
  ...['x', 'é', '"', ';', ':', '(', '__proto__', 'constructor'],
]
/** On which a careless pattern takes quadratic time, or a message grows without end. */
const LONG_WORDS = ['1', '1.'].flatMap((start) =>
  ['0', '9', ' ', 'a', '1.', '1;', '1,', '('].map((unit) => `${start}${unit.repeat(100_000)}x`),
)
const WORD = /[^\s,;:()]+/g

function harm(text: string, dice: Dice): string {
  const lines = text.split('\n')
  const [at, other] = [dice.whole(0, lines.length - 1), dice.whole(0, lines.length - 1)]
  const words = [...text.matchAll(WORD)]
  const kind = dice.whole(0, 99)
  if (kind < 75 && words.length > 0) {
    const { 0: word, index } = dice.pick(words)
    const put = kind < 2 ? dice.pick(LONG_WORDS) : kind < 20 ? dice.pick(words)[0] : dice.pick(ODD_WORDS)
    return text.slice(0, index) + put + text.slice(index + word.length)
  }
  if (kind < 82) return lines.toSpliced(at, dice.whole(1, 3)).join('\n')
  if (kind < 88) return lines.toSpliced(at, 0, lines[other]).join('\n')
  if (kind < 94) return lines.with(at, lines[other]).with(other, lines[at]).join('\n')
  return text.slice(0, dice.whole(0, text.length))
}

/** With up to three words replaced, lines dropped, repeated or swapped, or its end cut off. */
export function damaged(text: string, dice: Dice): string {
  for (let left = dice.whole(1, 3); left > 0; left--) text = harm(text, dice)
  return text
}

/** Fit to print in a failure. */
export const abridged = (text: string): string => text.replace(/(.{1,2})\1{500,}/g, '$1$1$1…')
