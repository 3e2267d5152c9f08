import { compileDocument, type DocumentPart } from './document.js'
import { Source } from './source.js'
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

const templates = new WeakMap<TemplateStringsArray, Template>()

export function templateFor(strings: TemplateStringsArray, tag: (...args: never[]) => unknown): Template {
  let template = templates.get(strings)
  if (!template) {
    template = new Template(new Source(strings, tag))
    templates.set(strings, template)
  }
  return template
}
