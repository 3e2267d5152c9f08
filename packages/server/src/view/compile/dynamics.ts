import { NodeTypes, createSimpleExpression, type SourceLocation, type TextCallNode } from '@vue/compiler-dom'
import { isRecord, toPlain } from '../../../../protocol/src/values.js'
import { FIRST_DYNAMIC, type WireValue } from '../../../../protocol/src/wire.js'
import { rewriteHoles, type Evaluate } from './code.js'
import { textOf } from './hole-values.js'
import { splitHoles, type Fail } from './source.js'
import type { SplitTemplate } from './split.js'

/** The names that compiled code uses for a render's values, its slot filler and the `holes` functions. */
export const VALUES = '$$v'
export const FILLER = '$$f'
export const HOLES = '$$h'

/** A value that stands in an attribute or in code. */
export interface ValueSlot {
  kind: 'value'
  /** The hole whose strings and whole numbers it takes unchanged. */
  hole?: number
  read: Evaluate<WireValue>
}

/** Whatever stands between tags: text, a view, a list, a child. */
export interface ContentSlot {
  kind: 'content'
  hole?: number
  read: Evaluate
  /** Names the position, for the identity of children. It survives most edits to the rest of the template. */
  label: string
  /** Inside a `v-for`, where the browser may show it many times. */
  isRepeated: boolean
  /** Directly in a `<table>`, where rows need the `<tbody>` that a browser would add. */
  isInTable: boolean
  fail: Fail
}

/** What a Blade directive's slot reads as. A feature says what it shows. */
export class DirectiveCall {
  constructor(
    readonly name: string,
    readonly args: unknown[],
  ) {}
}

/** What a `@fragment` block's slot reads as. */
export class NamedPart {
  constructor(
    readonly name: string,
    readonly template: SplitTemplate,
    readonly values: readonly unknown[],
  ) {}
}

export type Slot = ValueSlot | ContentSlot

/** A content slot in Vue's syntax tree. Vue passes over this node type, and prints its `codegenNode`. */
export interface SlotNode extends TextCallNode {
  slot: number
  /** Inside a component's slot or a `v-for`. */
  isVolatile: boolean
  /** Inside an `x-data` element, whose scope it reads. */
  isInRegion?: boolean
}

export const isSlotNode = (node: { type: NodeTypes }): node is SlotNode => 'slot' in node

function toData(value: unknown, fail: Fail): WireValue {
  if (typeof value === 'boolean') return value
  if (value instanceof Promise || typeof value === 'function') textOf(value, fail)
  const plain = toPlain(value)
  return typeof plain === 'object' && plain !== null ? { d: plain } : plain
}

/** Collects a template's slots, and gives the code that reads each. */
export class Slots {
  readonly all: Slot[] = []
  readonly #labels = new Map<string, number>()

  value(read: Evaluate<WireValue>, hole?: number): string {
    return `${VALUES}[${this.#add({ kind: 'value', hole, read })}]`
  }

  text(hole: number, fail: Fail): string {
    return this.value((values) => textOf(values[hole], fail))
  }

  /** JavaScript with its holes turned into reads of slots. A loop takes any iterable, such as a paginator. */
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

  content(slot: Omit<ContentSlot, 'kind'>, isVolatile: boolean, loc: SourceLocation): SlotNode {
    const ordinal = this.#labels.get(slot.label) ?? 0
    this.#labels.set(slot.label, ordinal + 1)
    return {
      type: NodeTypes.TEXT_CALL,
      slot: this.#add({ kind: 'content', hole: undefined, ...slot, label: `${slot.label}#${ordinal}` }),
      isVolatile,
      content: { type: NodeTypes.TEXT, content: 'slot', loc },
      codegenNode: createSimpleExpression('null'),
      loc,
    }
  }

  #add(slot: Slot): number {
    return this.all.push(slot) - 1 + FIRST_DYNAMIC
  }
}
