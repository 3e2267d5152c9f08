import { NodeTypes, createSimpleExpression, type SourceLocation, type TextCallNode } from '@vue/compiler-dom'
import { isRecord, toPlain } from '../../../../protocol/src/values.js'
import { FIRST_DYNAMIC, type WireValue } from '../../../../protocol/src/wire.js'
import { rewriteHoles, type Evaluate } from './code.js'
import { textOf } from './hole-values.js'
import { splitHoles, type Fail } from './source.js'

// A dynamic is a value that a compiled template is given at each render. Most come from one `${}` hole.

/** The names in compiled code of a render's values, of the object that renders content dynamics, and of the `holes` functions. */
export const VALUES = '$$v'
export const FILLER = '$$f'
export const HOLES = '$$h'
/** And of the bit mask of the dynamics that have changed since the last render. */
export const CHANGED = '$$c'

/** A value that stands in an attribute or in code. */
export interface ValueDynamic {
  kind: 'value'
  /** Set if the dynamic is a single hole. A string or a whole number in that hole is used without a call of `read`. */
  hole?: number
  read: Evaluate<WireValue>
}

/** Whatever stands between tags: text, a view, a list, a child. */
export interface ContentDynamic {
  kind: 'content'
  hole?: number
  read: Evaluate
  /** Names this position in the ids of child components. Unlike an index, it survives most edits to the template. */
  label: string
  /** Inside a `v-for`, where the browser may show it many times. */
  isRepeated: boolean
  /** Directly in a `<table>`, where rows need the `<tbody>` that a browser would add. */
  isInTable: boolean
  fail: Fail
}

/** The value of the dynamic that stands for a Blade directive. The directive's feature turns it into content. */
export class DirectiveCall {
  constructor(
    readonly name: string,
    readonly args: unknown[],
  ) {}
}

export type Dynamic = ValueDynamic | ContentDynamic

/** A content dynamic in Vue's syntax tree. Vue's transforms skip this node type, and its generator prints `codegenNode`. */
export interface DynamicNode extends TextCallNode {
  /** The position of its value in a `WireView`. */
  index: number
  /** Inside a component's slot or a `v-for`, where it may render many times and so its vnode cannot be cached. */
  isVolatile: boolean
  /** Inside an `x-data` element, whose scope it reads. */
  isInRegion?: boolean
}

export const isDynamicNode = (node: { type: NodeTypes }): node is DynamicNode => 'isVolatile' in node

function toData(value: unknown, fail: Fail): WireValue {
  if (typeof value === 'boolean') return value
  if (value instanceof Promise || typeof value === 'function') textOf(value, fail)
  const plain = toPlain(value)
  return typeof plain === 'object' && plain !== null ? { d: plain } : plain
}

/** Collects a template's dynamics, and gives the code that reads each. */
export class Dynamics {
  readonly all: Dynamic[] = []
  readonly #labels = new Map<string, number>()

  value(read: Evaluate<WireValue>, hole?: number): string {
    return `${VALUES}[${this.#add({ kind: 'value', hole, read })}]`
  }

  text(hole: number, fail: Fail): string {
    return this.value((values) => textOf(values[hole], fail))
  }

  /** JavaScript with its holes turned into reads of dynamics. A loop takes any iterable, such as a paginator. */
  code(code: string, fail: Fail, isLoop = false): string {
    const takesItems = isLoop && splitHoles(code.trim()).length === 1
    const dataOf = (value: unknown): WireValue =>
      toData(
        takesItems && isRecord(value) && Symbol.iterator in value ? [...(value as Iterable<unknown>)] : value,
        fail,
      )
    const read = (hole: number, as: 'value' | 'text'): string =>
      as === 'text'
        ? this.text(hole, fail)
        : `${HOLES}.data(${this.value((values) => dataOf(values[hole]), hole)})`
    return rewriteHoles(code, read, fail)
  }

  content(dynamic: Omit<ContentDynamic, 'kind'>, isVolatile: boolean, loc: SourceLocation): DynamicNode {
    const ordinal = this.#labels.get(dynamic.label) ?? 0
    this.#labels.set(dynamic.label, ordinal + 1)
    return {
      type: NodeTypes.TEXT_CALL,
      index: this.#add({
        kind: 'content',
        hole: undefined,
        ...dynamic,
        label: `${dynamic.label}#${ordinal}`,
      }),
      isVolatile,
      content: { type: NodeTypes.TEXT, content: 'dynamic', loc },
      codegenNode: createSimpleExpression('null'),
      loc,
    }
  }

  #add(dynamic: Dynamic): number {
    return this.all.push(dynamic) - 1 + FIRST_DYNAMIC
  }
}
