import { ElementTypes, NodeTypes, type DirectiveNode, type ElementNode } from '@vue/compiler-dom'
import { isTransitionGroup, type Target } from '../../../../protocol/src/guards/attributes.js'
import { codeOf, modifiersOf } from '../../../../protocol/src/syntax/nodes.js'
import { camelize } from '../vue-internals.js'
import { asWritten } from './child-tag.js'
import { hasHole } from './source.js'

/** What an element of a template becomes, as far as the compiler can tell. */
export interface ResolvedTarget extends Target {
  tag: string
  /** The code of a bound `is`, if only the running template knows the tag. */
  tagCode?: string
}

const BOUND = /^(?:[vx]-bind:|[:.^])([^.]*)/
/** `v-bind="object"` and `:[name]`, which can set any attribute. */
const BINDS_ANY = /^([vx]-bind($|\.|:\[)|[:.]\[)/

export const isComponentTag = (tag: string): boolean => tag === 'component' || tag === 'Component'

/** The text of code that is one string and nothing else. */
export function literalIn(code: string): string | undefined {
  return hasHole(code) ? undefined : /^\s*(['"`])((?:(?!\1|\$\{)[^\\])*)\1\s*$/.exec(code)?.[2]
}

export const bindsAnyName = (element: ElementNode): boolean =>
  element.props.some((prop) => BINDS_ANY.test(asWritten(prop)[0]))

/** The attribute that a written name such as `:src.attr` binds, in lower case. */
export const boundName = (written: string): string | undefined => BOUND.exec(written)?.[1]?.toLowerCase()

/** An attribute's value, if nothing can change it. */
export function fixedValue(element: ElementNode, name: string): string | undefined {
  const props = element.props.map(asWritten)
  const found = props.find(([written]) => written === name)
  const isBound = bindsAnyName(element) || props.some(([written]) => boundName(written) === name)
  return found && !isBound && !hasHole(found[1] ?? '') ? (found[1] ?? '') : undefined
}

/** The name that Vue gives a `v-bind` with a fixed argument. */
export function nameOf(directive: DirectiveNode): string {
  const name = codeOf(directive.arg)
  return modifiersOf(directive).includes('camel') ? camelize(name) : name
}

export const hasDynamicName = ({ arg }: DirectiveNode): boolean =>
  arg?.type === NodeTypes.SIMPLE_EXPRESSION && !arg.isStatic

export function resolveTarget(element: ElementNode): ResolvedTarget {
  const target: ResolvedTarget = {
    tag: element.tag,
    isComponent: element.tagType === ElementTypes.COMPONENT || undefined,
    isGroup: isTransitionGroup(element.tag) || undefined,
    sandbox: fixedValue(element, 'sandbox'),
    rel: fixedValue(element, 'rel'),
  }
  const naming = target.isGroup ? 'tag' : 'is'
  // Vue takes the first.
  const [written, value] =
    element.props.map(asWritten).find(([name]) => name === naming || boundName(name) === naming) ?? []
  if (written === undefined) return target
  if (naming === 'is' && !isComponentTag(element.tag))
    return written === 'is' && value?.startsWith('vue:') ? { ...target, tag: value.slice(4) } : target
  const tag = written === naming ? value : literalIn(value ?? '')
  if (tag !== undefined && !hasHole(tag)) return { ...target, tag }
  // A hole in `is` is refused, and one in `tag` is guarded as that attribute.
  return hasHole(value ?? '') ? target : { ...target, tagCode: value ?? naming }
}
