const LONGEST_SENTENCE = 240

/** A message may quote a word of any length. */
function abridged(text: string): string {
  return text.length <= LONGEST_SENTENCE ? text : `${text.slice(0, 100)} [...] ${text.slice(-100)}`
}

/** A fault in a benchmark file. The message names the line, where there is one, and says what to do. */
export class FormatError extends Error {
  override name = 'FormatError'
  readonly line: number | null
  readonly remedy: string

  constructor(line: number | null, fault: string, remedy: string) {
    super(`${line === null ? '' : `Line ${line}: `}${abridged(fault)} ${abridged(remedy)}`)
    this.line = line
    this.remedy = abridged(remedy)
  }
}
