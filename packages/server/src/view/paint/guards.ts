import { toDisplayString, type Directive, type DirectiveBinding, type VNode } from 'vue'
import { toCssValue } from '../../../../protocol/src/css-variables.js'
import { digest } from '../digest.js'
import type { Budget } from './budget.js'
import { DirectiveValue } from './elements.js'
import type { ServerVue } from './server-vue.js'
import { ssrRenderList } from '../vue-internals.js'

type Read = () => unknown

/** The result of an expression that only the browser can work out, such as one that uses `@script`. */
const UNKNOWN = Symbol('unknown')

/** Thrown to leave a loop early. */
const OVER_BUDGET = Symbol('over budget')

const sizeOf = (source: unknown): number =>
  typeof source === 'number'
    ? source
    : Array.isArray(source) || typeof source === 'string'
      ? source.length
      : 0

/**
 * Compiled code evaluates each of a template's expressions through one of these methods, so that one which
 * throws costs only itself. The error is dropped: the browser evaluates it again with the whole scope, and reports it.
 */
export class Guards {
  /** The value of the condition that `isUnknown` last evaluated. */
  condition: unknown
  #isPartial = false

  constructor(
    readonly budget: Budget,
    readonly vue: ServerVue,
    /** Collects the CSS that the page's head must have. */
    readonly styleRules = new Set<string>(),
  ) {}

  /** The expression's value, or `UNKNOWN`. */
  attempt(read: Read): unknown {
    try {
      const value = read()
      if (typeof value === 'string') this.budget.countText(value)
      return value
    } catch {
      return UNKNOWN
    }
  }

  value(read: Read): unknown {
    const value = this.attempt(read)
    return value === UNKNOWN ? undefined : value
  }

  text(read: Read): string {
    try {
      const text = toDisplayString(read())
      this.budget.countText(text)
      return text
    } catch {
      return ''
    }
  }

  isUnknown(read: Read): boolean {
    return (this.condition = this.attempt(read)) === UNKNOWN
  }

  /** A binding of a native element. `partialMark` follows the last of them. */
  attribute(read: Read): unknown {
    const value = this.attempt(read)
    if (value !== UNKNOWN) return value
    this.#isPartial = true
    return undefined
  }

  /** The value of `Mark.partial`: present if a binding of this element was unknown. */
  partialMark(): '' | undefined {
    const mark = this.#isPartial ? '' : undefined
    this.#isPartial = false
    return mark
  }

  /** `v-model`, `v-text` or `v-html`. */
  directive(read: Read): DirectiveValue | undefined {
    const value = this.attempt(read)
    return value === UNKNOWN ? undefined : new DirectiveValue(value)
  }

  /** The props that one of the application's directives gives its element on the server, through `getSSRProps`. */
  customDirective(name: string, binding: () => Partial<DirectiveBinding>): unknown {
    return this.value(() => {
      const dir: Directive | undefined = this.vue.directive(name)
      if (typeof dir !== 'object') return undefined
      return dir.getSSRProps?.({ dir, ...binding() } as DirectiveBinding, null as unknown as VNode)
    })
  }

  /**
   * The attribute that gives a root the value of a `v-bind()` in its <style>. It selects a rule, as a strict
   * Content Security Policy refuses a `style` attribute.
   */
  cssVariable(read: Read): Record<string, string> | undefined {
    const [[name, value] = []] = Object.entries(this.value(read) ?? {})
    if (!name) return undefined
    const text = toCssValue(value).replaceAll('<', '\\3c ')
    this.budget.countText(text)
    const [attribute, id] = [`data-livue${name.slice(1)}`, digest(text)]
    this.styleRules.add(`[${attribute}="${id}"]{${name}:${text}}`)
    return { [attribute]: id }
  }

  /** `v-for`. `gap` stands for a list that is unknown or over the budget, and for a row whose aliases are unknown. */
  rows<Row>(source: unknown, renderRow: (...aliases: unknown[]) => Row, gap: () => Row): Row[] {
    const { budget } = this
    const size = sizeOf(source)
    if (source === UNKNOWN || !budget.allows(Math.max(size, 0) || 0)) return [gap()]
    const rows: Row[] = []
    // The keys of an object and the items of an iterator are not counted in advance.
    const cost = size > 0 ? 0 : 1
    try {
      ssrRenderList(source, (item, key, index) => {
        if (!budget.allows(cost)) throw OVER_BUDGET
        rows.push(attemptRow(item, key, index))
      })
    } catch {
      rows.push(gap())
    }
    return rows

    function attemptRow(item: unknown, key: unknown, index: unknown): Row {
      try {
        return renderRow(item, key, index)
      } catch {
        return gap()
      }
    }
  }
}
