import { NodeTypes, type AttributeNode, type DirectiveNode, type ElementNode } from '@vue/compiler-dom'
import { camelize } from '../vue-internals.js'
import { isRecord } from '../../../../protocol/src/values.js'
import { codeOf } from '../../../../protocol/src/syntax/nodes.js'
import { Placement, type ChildOptions, type Props } from '../placement.js'
import { serverExpression, type Evaluate } from './code.js'
import { checkAttributeName } from './hole-rules.js'
import { isNothing, joinText, textOf } from './hole-values.js'
import { hasHole, onlyHoleIn, splitHoles, type Fail, type Source } from './source.js'

type Prop = AttributeNode | DirectiveNode

const USUAL_ADVICE =
  'Pass props as :name="${value}", repeat it with ${items.map(…)}, and put other directives on an element round it.'
const ADVICE: Record<string, string> = {
  model: 'Write model="field", and mark a field of the child with @Modelable().',
  on: 'Let the child dispatch an event, and hear it with @On(), or put a DOM listener on an element round it.',
}

export const isChildTag = (element: ElementNode): boolean => element.tag.startsWith('livue:')

/** The name and the text of an attribute as written, whether or not Vue reads it as a directive. */
export function asWritten(prop: Prop): [name: string, value: string | undefined] {
  if (prop.type === NodeTypes.ATTRIBUTE) return [prop.name, prop.value?.content]
  return [prop.rawName ?? prop.name, prop.exp && codeOf(prop.exp)]
}

/** How the server works out a prop: `:name` is a value, `name="…"` a string and a bare name true. */
export function compileProp(prop: Prop, fail: Fail): [name: string, value: Evaluate] {
  const [written, text] = asWritten(prop)
  checkAttributeName(written, fail)
  const name = camelize(written.replace(/^(v-bind)?:/, ''))
  if (prop.type === NodeTypes.DIRECTIVE) {
    if (prop.name === 'bind' && prop.arg && text) return [name, serverExpression(text, fail)]
    fail(
      `${written} cannot be used on a <livue:…> tag, which the server mounts. ${ADVICE[prop.name] ?? USUAL_ADVICE}`,
    )
  }
  if (text === undefined) return [name, () => true]
  const only = onlyHoleIn(text)
  if (only === undefined) {
    const parts = splitHoles(text)
    return [name, (values) => joinText(parts, values, fail)]
  }
  const read: Evaluate = (values) => {
    const value = values[only]
    if (Array.isArray(value) && name !== 'key')
      fail(`${written}="…" passes text, and was given a list. To pass the value, write :${written}="\${…}".`)
    // As in HTML, true makes it a bare name and false drops it.
    return isNothing(value) ? undefined : value === true || textOf(value, fail)
  }
  return [name, read]
}

/** The `key` attribute, if a hole makes it differ from row to row. */
export function findRowKey(element: ElementNode): Prop | undefined {
  return element.props.find((prop) => {
    const [name, value = ''] = asWritten(prop)
    return name === 'key'
      ? hasHole(value)
      : name === ':key' && hasHole(value) && splitHoles(value.trim()).length === 1
  })
}

export function compileChildTag(element: ElementNode, source: Source): Evaluate<Placement> {
  const content = element.children.find((node) => node.type !== NodeTypes.COMMENT && node.loc.source.trim())
  if (content) {
    source.failAt(element.loc.start.offset)(
      `<${element.tag}> takes no content. Close it with />, and pass data as props.`,
    )
  }
  const attributes = element.props.map((prop) => compileProp(prop, source.failAt(prop.loc.start.offset)))
  const hasStaticKey = !element.props.some(
    (prop) => /^:?key$/.test(asWritten(prop)[0]) && hasHole(prop.loc.source),
  )
  const name = element.tag.slice('livue:'.length)
  return (values) => {
    const entries = attributes
      .map(([prop, evaluate]) => [prop, evaluate(values)])
      .filter(([, value]) => value !== undefined)
    const { key, ref, model, ...props } = Object.fromEntries(entries) as Props
    return new Placement(name, props, { key, ref, model } as ChildOptions, hasStaticKey)
  }
}

/** `@livue('name', props, options)` */
export function compileChildDirective(code: string, fail: Fail): Evaluate<Placement> {
  const evaluate = serverExpression(`[${code}]`, fail)
  return (values) => {
    const [target, props, options] = evaluate(values) as [unknown, Props?, ChildOptions?]
    if (typeof target !== 'string' && typeof target !== 'function')
      fail("@livue needs a component's name first: @livue('counter').")
    if (!isRecord(props ?? {}) || !isRecord(options ?? {}))
      fail("@livue takes props and options as objects: @livue('counter', { count: 5 }, { key: 1 }).")
    const named = Object.entries(props ?? {}).map(([name, value]) => [camelize(name), value])
    return new Placement(target as string, Object.fromEntries(named) as Props, options ?? {})
  }
}
