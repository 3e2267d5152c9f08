import { NodeTypes, type AttributeNode, type DirectiveNode, type ElementNode } from '@vue/compiler-dom'
import { parseDirective } from '../../../protocol/src/syntax/parse-directive.js'
import { codeOf, modifiersOf } from '../../../protocol/src/syntax/nodes.js'
import type { Code } from './writer.js'

/** An attribute or a directive in any of its spellings, with the place of each part. */
export interface Attribute {
  /** The whole name, as written. */
  written: Code
  /** The directive's name without `v-` or `x-`, so `on` for `@click`. Empty for a plain attribute. */
  directive: string
  /** It is written with `x-`. */
  isAlpine: boolean
  argument?: Code
  isArgumentDynamic: boolean
  modifiers: Code[]
  value?: Code
}

function valueOf(prop: AttributeNode | DirectiveNode): Code | undefined {
  const node = prop.type === NodeTypes.ATTRIBUTE ? prop.value : prop.exp
  if (!node) return undefined
  const text = prop.type === NodeTypes.ATTRIBUTE ? (prop.value?.content ?? '') : codeOf(prop.exp)
  const quote = prop.type === NodeTypes.ATTRIBUTE && /^["']/.test(node.loc.source) ? 1 : 0
  return text.trim() ? { text, offset: node.loc.start.offset + quote } : undefined
}

function read(prop: AttributeNode | DirectiveNode): Attribute {
  const text = prop.type === NodeTypes.ATTRIBUTE ? prop.name : (prop.rawName ?? prop.name)
  const { offset } = prop.loc.start
  const isAlpine = text.startsWith('x-')
  const parsed =
    prop.type === NodeTypes.DIRECTIVE || isAlpine
      ? parseDirective(text.replace(/^x-/, 'v-'), '', prop.loc)
      : undefined
  const base = { written: { text, offset }, isAlpine, value: valueOf(prop) }
  if (!parsed) return { ...base, directive: '', isArgumentDynamic: false, modifiers: [] }

  let cursor = /^[vx]-[^.:]+/.exec(text)?.[0].length ?? 1
  const next = (part: string): Code => {
    const at = Math.max(text.indexOf(part, cursor), cursor)
    cursor = at + part.length
    return { text: part, offset: offset + at }
  }
  return {
    ...base,
    directive: parsed.name,
    argument: parsed.arg && next(codeOf(parsed.arg)),
    isArgumentDynamic: parsed.arg?.type === NodeTypes.SIMPLE_EXPRESSION && !parsed.arg.isStatic,
    modifiers: modifiersOf(parsed).map(next),
  }
}

export const attributesOf = (element: ElementNode): Attribute[] => element.props.map(read)

export const findDirective = (element: ElementNode, name: RegExp): Attribute | undefined =>
  attributesOf(element).find(({ directive }) => name.test(directive))

/** The name of the prop that a plain attribute or a `:name` binding sets. */
export const propNameOf = ({
  directive,
  written,
  argument,
  isArgumentDynamic,
}: Attribute): Code | undefined =>
  directive === '' ? written : directive === 'bind' && !isArgumentDynamic ? argument : undefined

/** The value of a plain attribute. */
export const plainValue = (element: ElementNode, name: string): string | undefined =>
  attributesOf(element).find(({ written }) => written.text === name)?.value?.text

export const tagOf = ({ tag, loc }: ElementNode): Code => ({ text: tag, offset: loc.start.offset + 1 })
