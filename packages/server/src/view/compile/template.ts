import { memoize } from '../memoize.js'
import { compileDocument, type DocumentPart } from './document.js'
import { Source, type Tag } from './source.js'
import { compileSplit, type SplitTemplate } from './split.js'

/** One call site of `html`. It is compiled on first use, for each way that it is used. */
export class Template {
  #root?: SplitTemplate
  #nested?: SplitTemplate
  #document?: DocumentPart[]

  constructor(readonly source: Source) {}

  /** As what a component's `render()` returns. */
  get root(): SplitTemplate {
    return (this.#root ??= compileSplit(this.source, true))
  }

  /** As a value inside a component's view. */
  get nested(): SplitTemplate {
    return (this.#nested ??= compileSplit(this.source, false))
  }

  /** As part of a page, outside any component. */
  get document(): DocumentPart[] {
    return (this.#document ??= compileDocument(this.source))
  }
}

/** The template of a call site. JavaScript passes the same `strings` array at every call from one site. */
export const templateFor = memoize(
  (strings: TemplateStringsArray, tag: Tag) => new Template(new Source(strings, tag)),
)
