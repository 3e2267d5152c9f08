import type { Catalogue } from '../analysis/catalogue.js'
import type { Setting } from '../analysis/setting.js'
import type { View } from '../analysis/view.js'
import type { Lookup, Segment, Shadow } from './shadow.js'

/** A piece of a view's text, and its offset there. */
export interface Code {
  text: string
  offset: number
}

export const slice = ({ text, offset }: Code, start: number, end?: number): Code => ({
  text: text.slice(start, end),
  offset: offset + start,
})

/** Where code looks up its names. */
export interface Scope {
  /** The generated variable that has every name but the locals. */
  holder: string
  /** Variables of `v-for`, of slots and of handlers. They are real variables in the generated code. */
  locals: string[]
  lookup: Lookup
  /** It is in a page and outside any region, where the text is plain HTML. */
  isInert?: boolean
  /** Any global of the browser is in reach. A compiled template has only those that its holder lists. */
  hasGlobals?: boolean
  /** The words in the `x-data` round it. One of them may be a key that hides a global, as `name` would. */
  regionWords?: Set<string>
  /** The tag of the element that each `ref` attribute names. JavaScript cannot give those refs a type itself. */
  elementRefs?: Map<string, string>
  /** Set in a script, and in other code with declarations of its own. */
  origin?: 'typed' | 'untyped'
}

/** What the views of one file share while its shadow is written. */
export interface FileContext {
  shadow: Shadow
  catalogue: Catalogue
  /** A new name for a generated variable. */
  unique(): string
  /** Writers of the statements that belong at the top level of the file. */
  hoisted: (() => void)[]
}

type Marks = Partial<Pick<Segment, 'lookup' | 'shorthand' | 'origin'>>

/** Writes the generated code for one view's text. */
export class Writer {
  constructor(
    readonly file: FileContext,
    readonly view: View,
    readonly setting: Setting,
    /** The code that gives the server's value of a hole. */
    readonly hole: (index: number) => string,
    public isEcho: boolean,
  ) {}

  /** Code that stands for nothing in the view. Errors in it are never reported. */
  write(text: string): void {
    this.file.shadow.write(text)
  }

  #mapped(text: string, { offset, text: { length } }: Code, marks: Partial<Segment>): void {
    const source = { start: this.view.positionOf(offset), end: this.view.positionOf(offset + length) }
    this.file.shadow.write(text, { origin: 'template', isEcho: this.isEcho, source, ...marks })
  }

  /** The view's own text. An escape is longer in the file, so the text is split after each. */
  copy(code: Code, marks: Marks = {}): void {
    let from = 0
    for (let at = 1; at <= code.text.length; at++) {
      const step = this.view.positionOf(code.offset + at) - this.view.positionOf(code.offset + at - 1)
      if (step === 1 && at < code.text.length) continue
      if (step !== 1 && at - 1 > from)
        this.#mapped(code.text.slice(from, at - 1), slice(code, from, at - 1), marks)
      const part = slice(code, step === 1 ? from : at - 1, at)
      this.#mapped(part.text, part, marks)
      from = at
    }
  }

  /** Generated code whose errors are reported at a piece of the view. */
  anchor(text: string, code: Code, marks: Marks = {}): void {
    this.#mapped(text, code, { ...marks, isAnchor: true })
  }

  /** A name that the view may write in another form, as `trip-id` for `tripId`. */
  name(name: string, written: Code, marks: Marks = {}): void {
    this.#mapped(
      /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name) ? name : JSON.stringify(name),
      written,
      marks,
    )
  }

  /** Reads a member, so that TypeScript checks the name and an editor can follow it. */
  member(holder: string, name: string, written: Code, lookup: Lookup, marks: Marks = {}): void {
    if (!/^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name))
      return this.write(`(${holder} as any)[${JSON.stringify(name)}]`)
    this.anchor(`${holder}.`, written)
    this.name(name, written, { ...marks, lookup })
  }

  /** Writes code whose mistakes are not reported, if `isQuiet`. */
  quietly(isQuiet: boolean, write: () => void): void {
    const { isEcho } = this
    this.isEcho ||= isQuiet
    write()
    this.isEcho = isEcho
  }

  report({ text, offset }: Code, message: string): void {
    if (this.isEcho) return
    const [start, end] = [this.view.positionOf(offset), this.view.positionOf(offset + text.length)]
    this.file.shadow.problems.push({ start, end, message })
  }
}
