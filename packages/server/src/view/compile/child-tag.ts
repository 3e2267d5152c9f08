import { NodeTypes, type AttributeNode, type DirectiveNode, type ElementNode } from '@vue/compiler-dom'
import { camelize, normalizeClass } from '../vue-internals.js'
import { guardStyle, styleIntentOf } from '../../../../protocol/src/guards/style.js'
import { isRecord } from '../../../../protocol/src/values.js'
import { codeOf } from '../../../../protocol/src/syntax/nodes.js'
import { Placement, type ChildOptions, type Props } from '../placement.js'
import { styleText } from '../root-attributes.js'
import { serverExpression, type Evaluate } from './code.js'
import { compileSlotNames, hasContent, needsParent } from './composed-tag.js'
import { checkAttributeName } from './hole-rules.js'
import { isNothing, joinText, textOf } from './hole-values.js'
import { hasHole, onlyHoleIn, showHoles, splitHoles, type Fail, type Source } from './source.js'
import { compileStyle } from './style-holes.js'

type Prop = AttributeNode | DirectiveNode

const ADVICE =
  'Pass props as :name="${value}", repeat it with ${items.map(…)}, and put other directives on an element round it.'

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
    fail(`${written} cannot be used on a <livue:…> tag, which the server mounts. ${ADVICE}`)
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

/** What a tag's `class` and `style` add to the child's root. As in Vue, `class` and `:class` add up. */
function compileWritten(element: ElementNode, source: Source): Evaluate<ChildOptions['written']> {
  const classes: Evaluate[] = []
  const styles: Evaluate<string | null>[] = []
  for (const prop of element.props) {
    const [written, text] = asWritten(prop)
    if (!/^((v-bind)?:)?(class|style)$/.test(written) || !text) continue
    const fail = source.failAt(prop.loc.start.offset)
    const [name, read] = compileProp(prop, fail)
    if (name === 'class') classes.push(read)
    else if (prop.type === NodeTypes.ATTRIBUTE) styles.push(compileStyle(text, fail))
    else {
      const intent = styleIntentOf(showHoles(text))
      styles.push((values) => styleText(guardStyle(read(values), intent)))
    }
  }
  if (classes.length + styles.length === 0) return () => undefined
  return (values) => ({
    class: () => normalizeClass(classes.map((read) => read(values))),
    style: () => styles.flatMap((read) => read(values)?.replace(/;\s*$/, '') || []).join(';'),
  })
}

const isModel = (prop: Prop): prop is DirectiveNode =>
  prop.type === NodeTypes.DIRECTIVE && prop.name === 'model'

/** The field that a `v-model` names, or `''`, and its path. A hole in the path is text. */
function compileModel(model: DirectiveNode, fail: Fail): [field: string, path: Evaluate<string>] {
  checkAttributeName(asWritten(model)[0], fail)
  const path = codeOf(model.exp).trim()
  if (!/^[\p{ID_Continue}$]+(\.[\p{ID_Continue}$]+|\[(\d+|livueHole\d+_|'[^']*'|"[^"]*")\])*$/u.test(path))
    fail(
      'On a <livue:…> tag, v-model takes a path in the state, such as "form.title" or "rows[${index}].name".',
    )
  if (model.rawName?.includes('[')) fail('On a <livue:…> tag, v-model needs a fixed field: v-model:title.')
  const parts = splitHoles(path)
  return [camelize(codeOf(model.arg)), (values) => joinText(parts, values, fail)]
}

/** The server's half of a tag. `composed-tag.ts` has the other. */
export function compileChildTag(element: ElementNode, source: Source): Evaluate<Placement> {
  const failAt = (prop: Prop): Fail => source.failAt(prop.loc.start.offset)
  const attributes = element.props
    .filter((prop) => !needsParent(prop) && !isModel(prop))
    .map((prop) => compileProp(prop, failAt(prop)))
  const models = element.props.filter(isModel).map((model) => compileModel(model, failAt(model)))
  const [slotNames, written] = [compileSlotNames(element), compileWritten(element, source)]
  const hasStaticKey = !element.props.some(
    (prop) => /^:?key$/.test(asWritten(prop)[0]) && hasHole(prop.loc.source),
  )
  const name = element.tag.slice('livue:'.length)
  return (values) => {
    const entries = attributes
      .map(([prop, evaluate]) => [prop, evaluate(values)])
      .filter(([, value]) => value !== undefined)
    const { key, ref, model, ...props } = Object.fromEntries(entries) as Props
    const options = {
      key,
      ref,
      model,
      slotNames: slotNames(values),
      written: written(values),
    } as ChildOptions
    for (const [field, path] of models) {
      if (field) options.models = { ...options.models, [field]: path(values) }
      else options.model = path(values)
    }
    return new Placement(name, props, options, hasStaticKey)
  }
}

/** A tag on a page, where no parent can own content or listeners. */
export function compileRootTag(element: ElementNode, source: Source): Evaluate<Placement> {
  if (hasContent(element) || element.props.some(needsParent)) {
    source.failAt(element.loc.start.offset)(
      `On a page, <${element.tag}> takes no content or listeners, as they belong to a parent component. Move the tag into a component's view, or close it with /> and pass data as props.`,
    )
  }
  return compileChildTag(element, source)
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
