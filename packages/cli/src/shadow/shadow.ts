import type { Exposure } from '../analysis/exposure.js'

export interface Span {
  start: number
  end: number
}

export interface Problem extends Span {
  message: string
  /** TypeScript's number for it. Absent for the checker's own. */
  code?: number
  /** It is in a view's own text, where the editor's TypeScript sees nothing. */
  isInView?: boolean
}

/** How to word, and when to report, a name that its holder lacks. */
export interface Lookup {
  /** The start of the message, such as `Counter has no action`. */
  lacks: string
  /** Explains the members that the browser does not have. */
  exposure?: Exposure
  /** The variables that are in scope beside the holder's members. */
  locals?: string[]
  /** Other names may exist than the types know, so only a near miss is reported. */
  isOpen?: boolean
  /** The name is valid whether or not its holder has it. It is read only for its type. */
  isSilent?: boolean
  /** The holder's members are the names that are missing, and the message lists them. */
  listsMissing?: boolean
  /** Turns a property's name into the form in which the view writes it. */
  spell?: (name: string) => string
}

/** A stretch of the generated code, and the place in the user's file that it stands for. */
export interface Segment {
  generated: Span
  source: Span
  /** `file` is ordinary code. The rest is a view's: its markup, or a script with or without types. Each has its own rules. */
  origin: 'file' | 'template' | 'typed' | 'untyped'
  /** Generated code that only takes errors to its source. An editor's cursor is never in it. */
  isAnchor?: boolean
  /** A repeat of an outer view's code, for a nested view. It links names, and its errors are the outer view's. */
  isEcho?: boolean
  /** Set where the name is also a key, as in `{ title }`. Gives the text that renames it and keeps the key. */
  shorthand?: (key: string, name: string) => string
  lookup?: Lookup
}

const lengthOf = ({ start, end }: Span): number => end - start

/** The copy of a source file that TypeScript checks, in which each view is followed by its expressions. */
export class Shadow {
  text = ''
  readonly segments: Segment[] = []
  /** Mistakes that need no types to find. */
  readonly problems: Problem[] = []

  write(text: string, mapped?: Omit<Segment, 'generated'>): void {
    const start = this.text.length
    this.text += text
    if (mapped && text) this.segments.push({ ...mapped, generated: { start, end: this.text.length } })
  }

  segmentAt(position: number): Segment | undefined {
    return this.segments.find(({ generated }) => generated.start <= position && position < generated.end)
  }

  toSource({ start, end }: Span): (Span & { segment: Segment }) | undefined {
    const segment = this.segmentAt(start)
    if (!segment) return undefined
    const isExact = ({ generated, source, isAnchor }: Segment): boolean =>
      !isAnchor && lengthOf(generated) === lengthOf(source)
    const shift = (one: Segment, position: number): number =>
      one.source.start + position - one.generated.start
    const from = isExact(segment) ? shift(segment, start) : segment.source.start
    const last = this.segmentAt(end - 1)
    const to = last && (isExact(last) ? shift(last, end) : last.source.end)
    return { start: from, end: to !== undefined && to >= from ? to : segment.source.end, segment }
  }

  /** Every place in the generated code that stands for a position, echoes last. */
  toGenerated(position: number): { position: number; segment: Segment }[] {
    const rank = ({ isEcho, source }: Segment): number => (isEcho ? 2 : 0) + (position === source.end ? 1 : 0)
    return this.segments
      .filter(({ source, isAnchor }) => !isAnchor && source.start <= position && position <= source.end)
      .sort((one, other) => rank(one) - rank(other))
      .map((segment) => ({
        position: Math.min(segment.generated.start + position - segment.source.start, segment.generated.end),
        segment,
      }))
  }
}
