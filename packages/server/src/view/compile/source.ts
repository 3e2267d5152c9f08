import { fileURLToPath } from 'node:url'
import { LiVueError } from '../../errors.js'
import type { Prebuilt } from './prebuilt.js'

/** Stands for a hole. It is a valid name in HTML and in JavaScript, so both parsers leave it whole. */
export const marker = (index: number): string => `livueHole${index}_`
const MARKER = /livueHole(\d+)_/

export const hasHole = (text: string): boolean => MARKER.test(text)

/** Static text and hole numbers, in order, without empty strings. */
export function splitHoles(text: string): (string | number)[] {
  return text
    .split(MARKER)
    .map((part, index) => (index % 2 ? Number(part) : part))
    .filter((part) => part !== '')
}

/** The hole's number, if the text is one hole and nothing else. */
export function onlyHoleIn(text: string): number | undefined {
  const [only, ...rest] = splitHoles(text)
  return typeof only === 'number' && rest.length === 0 ? only : undefined
}

export const showHoles = (text: string): string => text.replace(new RegExp(MARKER, 'g'), () => '${…}')

/** Throws a `TemplateError` that points at one position in the source. */
export type Fail = (problem: string) => never

export class TemplateError extends LiVueError {
  override readonly name: string = 'TemplateError'
}

/** A template tag. One that `livue/vite` has made for a single view carries what it built. */
export type Tag = ((...args: never[]) => unknown) & { prebuilt?: Prebuilt }

/** The text of a tagged template, and where it was written. */
export class Source {
  readonly text: string
  readonly file: string
  readonly line: number
  readonly prebuilt?: Prebuilt

  constructor(strings: TemplateStringsArray, tag: Tag) {
    if (!Array.isArray(strings) || !Array.isArray(strings.raw)) {
      throw new TemplateError(
        'view.not-tagged',
        `${tag.name} is a template tag: write ${tag.name}\`…\`, not ${tag.name}(text). Text made at run time cannot be code; for markup use unsafeHtml().`,
      )
    }
    this.text = strings.raw
      .map((raw, index) => (index ? marker(index - 1) : '') + (strings[index] ?? raw))
      .join('')
    this.prebuilt = tag.prebuilt
    const caller = { stack: '' }
    Error.captureStackTrace(caller, tag)
    const [, file = 'an unknown file', line = '1'] =
      /at (?:.*? \()?(.+?):(\d+):\d+\)?$/m.exec(caller.stack) ?? []
    this.file = file.startsWith('file:') ? fileURLToPath(file) : file
    this.line = Number(line)
  }

  /** `file:line`. The line is exact unless a hole above it spans several lines. */
  locationOf(offset: number): string {
    return `${this.file}:${this.line + this.text.slice(0, offset).split('\n').length - 1}`
  }

  failAt(offset: number): Fail {
    return (problem) => {
      const start = this.text.lastIndexOf('\n', offset - 1) + 1
      const before = showHoles(this.text.slice(start, offset)).trimStart().slice(-60)
      const after = showHoles(this.text.slice(offset).split('\n', 1)[0] ?? '').slice(0, 80)
      const excerpt = `    ${before}${after}\n    ${' '.repeat(before.length)}^`
      throw new TemplateError(
        'view.invalid',
        `${showHoles(problem)}\n  at ${this.locationOf(offset)}\n${excerpt}`,
      )
    }
  }
}
