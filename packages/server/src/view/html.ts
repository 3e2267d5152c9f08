import { Mark } from '../../../protocol/src/wire.js'
import { LiVueError, describe } from '../errors.js'
import { PREBUILT_TAG, type Prebuilt } from './compile/prebuilt.js'
import { templateFor, type Template } from './compile/template.js'
import { digest } from './digest.js'

/** A template and the values in its holes. Nothing is rendered until it is used. */
export class View {
  /** @internal */
  readonly template: Template
  readonly values: readonly unknown[]

  /** @internal */
  constructor(template: Template, values: readonly unknown[]) {
    this.template = template
    this.values = values
  }

  /** @internal Fails loudly, where a page would otherwise show "[object Object]". */
  [Symbol.toPrimitive](): never {
    throw new LiVueError(
      'view.value',
      `The view at ${this.template.source.locationOf(0)} was used as text. Put it, or a list of views, straight in a \${} of html\`…\`, with no join(), + or plain backticks.`,
    )
  }
}

/**
 * A view that tells `livue check` which component shows it, where the checker cannot see that itself.
 * `ViewOf<null>` is a part of a page, outside any component.
 * @example const row = (id: number): ViewOf<Todos> => html`<button @click="remove(${id})">Remove</button>`
 */
export type ViewOf<Owner extends object | null> = View & { readonly '~component'?: Owner }

/**
 * A view. Its static text is code, in Vue's template syntax, and every `${}` is data.
 * @example html`<li key="${todo.id}" @click="remove(${todo.id})">${todo.title}</li>`
 */
export function html(strings: TemplateStringsArray, ...values: unknown[]): View {
  return new View(templateFor(strings, html), values)
}

/** The tag that `livue/vite` puts in place of `html`, for a view whose blocks it has built. */
function prebuiltTag(prebuilt: Prebuilt): typeof html {
  const tag: typeof html = (strings, ...values) => new View(templateFor(strings, tag), values)
  return Object.assign(tag, { prebuilt })
}
Reflect.set(html, Symbol.for(PREBUILT_TAG), prebuiltTag)

export class UnsafeHtml {
  constructor(readonly markup: string) {}

  /** @internal The markup between two marker comments. They hold its hash, so the markup cannot contain a copy of them. */
  get fenced(): string {
    const fence = Mark.unsafe + digest(this.markup)
    return `<!--${fence}-->${this.markup}<!--/${fence}-->`
  }
}

/** Inserts markup as it is. It is never compiled or searched for components, but it is not sanitised. */
export function unsafeHtml(markup: string): UnsafeHtml {
  if (typeof markup !== 'string') {
    throw new LiVueError('view.value', `unsafeHtml() takes a string, and was given ${describe(markup)}.`)
  }
  return new UnsafeHtml(markup)
}
