import type { DirectiveNode, ElementNode, SourceLocation } from '@vue/compiler-dom'
import { ElementTypes, NodeTypes } from '../../../../protocol/src/syntax/kinds.js'
import { REGION, warnOfUnknownDirectives } from '../../../../protocol/src/syntax/alpine.js'
import { rewrites } from '../../../../protocol/src/syntax/index.js'
import { codeOf, createAttribute, directivesOf } from '../../../../protocol/src/syntax/nodes.js'
import { VUE_READS, isCheckable } from '../../../../protocol/src/syntax/elements.js'
import { parseDirective } from '../../../../protocol/src/syntax/parse-directive.js'
import { deferResizeCall } from '../laravel/resize.js'
import { cached } from './code.js'
import { attributesOf } from './markup.js'
import type { SourceElement, StartTag } from './source.js'

const CONTROL = /^(if|else|else-if|for|slot|once|memo|pre|cloak|livue-data)$/
/** Never rendered: the kernel writes the id and snapshot, browsers blank a nonce, and `setAttribute` refuses names such as `@click`. */
const DROPPED = /^(data-livue-(id|snapshot)|nonce|key|[vx]-cloak|[@#.].*)$/

export const isNativeTag = cached(
  (tag) =>
    /^[a-z][a-z\dA-Z]*$/.test(tag) &&
    (document.createElementNS('http://www.w3.org/2000/svg', tag).constructor !== SVGElement ||
      !(document.createElementNS('http://www.w3.org/1999/xhtml', tag) instanceof HTMLUnknownElement)),
)

/** With `isLiteral`, nothing in the tag is code. */
function read(open: string, isLiteral: boolean): StartTag {
  const written = attributesOf(open)
  const tag = /[^<\s/>]+/.exec(open)?.[0] ?? ''
  const loc = { source: '' } as SourceLocation
  // Alpine's own attributes are left for it to find.
  const isCode = (name: string): boolean => !isLiteral && !('Alpine' in window && name.startsWith('x-'))
  const element = {
    type: NodeTypes.ELEMENT,
    tag,
    tagType:
      isNativeTag(tag) && !written.is?.startsWith('vue:') ? ElementTypes.ELEMENT : ElementTypes.COMPONENT,
    props: Object.entries(written).flatMap(([name, value]) =>
      isCode(name) ? (parseDirective(name, value, loc) ?? createAttribute(name, value, loc)) : [],
    ),
    children: [],
    loc,
  } as unknown as ElementNode
  for (const rewrite of rewrites) rewrite(element)
  deferResizeCall(element)
  warnOfUnknownDirectives(element)

  const all = directivesOf(element)
  const directives = all.filter(({ name }) => !CONTROL.test(name))
  const control = Object.fromEntries(
    all.filter(({ name }) => CONTROL.test(name)).map((one) => [one.name, one]),
  )
  const isNative = isLiteral || element.tagType !== ElementTypes.COMPONENT
  const props: StartTag['props'] = {}
  const attributes = [
    ...Object.entries(written).filter(([name]) => !isCode(name)),
    ...element.props.flatMap((prop) =>
      prop.type === NodeTypes.ATTRIBUTE ? [[prop.name, prop.value?.content ?? ''] as const] : [],
    ),
  ]
  const lateProps: StartTag['props'] = {}
  const names = Object.keys(written)
  const spreadAt = names.indexOf('v-bind') >>> 0
  for (const [name, value] of attributes) {
    const isBound = directives.some((one) => one.name === 'bind' && codeOf(one.arg) === name)
    if (DROPPED.test(name) || (isBound && !/^(class|style)$/.test(name))) continue
    // Vue writes a `value` prop at every render, over what the user has typed.
    const isChoice = name === 'value' && isCheckable(written.type)
    // Under the same key as the spread's, so that one replaces the other.
    const isAttribute = isNative && !isChoice && !VUE_READS.test(name) && !('v-bind' in written)
    const isLate = names.indexOf(name) > spreadAt
    ;(isLate ? lateProps : props)[isAttribute ? `^${name}` : name] = value
  }
  // Each kind of `v-model` is a directive of its own, with its own listeners.
  const hooked = directives
    .filter(({ name }) => !/^(bind|on)$/.test(name))
    .map(({ name }) => (name === 'model' ? name + modelKind(written) : name))
  const signature = `${hooked.join()}:${codeOf(control[REGION]?.exp)}`
  return { tag: element.tag, isNative, written, props, lateProps, directives, control, signature }
}

const readCode = cached((open) => read(open, false))
export const readLiteral = cached((open) => read(open, true))

/** The element's start tag. Under `v-pre`, use `readLiteral`. */
export function startOf(element: SourceElement): StartTag {
  if (element.start) return element.start
  const { open } = element
  const isLiteral = open.includes('v-pre') && 'v-pre' in attributesOf(open)
  return (element.start = isLiteral
    ? { ...readLiteral(open.replace(/\sv-pre(="")?(?=[\s/>])/, '')), control: { pre: {} as DirectiveNode } }
    : readCode(open))
}

/** Which of Vue's `v-model` directives an `<input>` needs. */
export function modelKind(written: Record<string, string>): 'Text' | 'Checkbox' | 'Radio' | 'Dynamic' {
  if (Object.keys(written).some((name) => /:type$|bind$/.test(name))) return 'Dynamic'
  return written.type === 'checkbox' ? 'Checkbox' : written.type === 'radio' ? 'Radio' : 'Text'
}
