import { ElementTypes, NodeTypes, type TemplateChildNode } from '@vue/compiler-dom'
import { directivesOf } from '../../../../protocol/src/syntax/nodes.js'
import type { WireValue, WireView } from '../../../../protocol/src/wire.js'
import { isDynamicNode } from '../compile/dynamics.js'
import type { SplitTemplate } from '../compile/split-template.js'
import { isBlank } from '../compile/structure.js'
import type { Paintable } from './painter.js'
import { TABLE_CONTENT, findConflict } from './parser-rules.js'

/** A place in the markup, known by the elements that are open there. */
interface Position {
  open: string[]
  takesText: boolean
  /** For each template that has been found safe here, the positions of its content dynamics. */
  safe: Map<string, Hole[]>
  /** The template of the last view here, and its entry of `safe`. The rows of a list need no look-up. */
  lastTemplate: string
  lastHoles: Hole[]
  /** The last view that was found safe here. One with no dynamics is the same object in every row. */
  lastView?: WireView
}

interface Hole {
  index: number
  at: Position
}

const positionIn = (open: string[]): Position => ({
  open,
  takesText: !TABLE_CONTENT.has(open.at(-1) ?? ''),
  safe: new Map(),
  lastTemplate: '',
  lastHoles: [],
  lastView: undefined,
})

/** Whether these nodes stay in place in every branch. It gathers their content dynamics in `holes`. */
function areSafe(nodes: TemplateChildNode[], open: string[], holes: Hole[]): boolean {
  const takesText = !TABLE_CONTENT.has(open.at(-1) ?? '')
  return nodes.every((node) => {
    if (isDynamicNode(node)) return holes.push({ index: node.index, at: positionIn(open) }) > 0
    if (node.type !== NodeTypes.ELEMENT) return takesText || isBlank(node)
    if (node.tagType === ElementTypes.TEMPLATE) return areSafe(node.children, open, holes)
    const tag = node.tag.toLowerCase()
    // The markup of a component, a slot or `v-html` is known only once it is printed.
    if (node.tagType !== ElementTypes.ELEMENT || /^(template|iframe|noscript)$/.test(tag)) return false
    const fills = directivesOf(node).find(({ name }) => name === 'html' || name === 'text')
    if (fills && (fills.name === 'html' || TABLE_CONTENT.has(tag))) return false
    return findConflict(tag, open) === -1 && areSafe(node.children, [...open, tag], holes)
  })
}

function isSafeView(view: WireView, at: Position, component: Paintable): boolean {
  const id = view[0]
  if (id !== at.lastTemplate) {
    let holes = at.safe.get(id)
    if (!holes) {
      const { nodes } = component.templates.get(id) as SplitTemplate
      if (!areSafe(nodes, at.open, (holes = []))) return false
      at.safe.set(id, holes)
    }
    at.lastTemplate = id
    at.lastHoles = holes
  }
  for (const hole of at.lastHoles) {
    const value = view[hole.index]
    const isKnown =
      typeof value === 'object' ? value === null || value === hole.at.lastView : hole.at.takesText
    if (!isKnown && !isSafe(value, hole.at, component)) return false
  }
  at.lastView = view
  return true
}

function isSafe(value: WireValue | undefined, at: Position, component: Paintable): boolean {
  if (value == null) return true
  if (typeof value !== 'object') return at.takesText
  if (Array.isArray(value)) return isSafeView(value, at, component)
  if ('l' in value) {
    for (const row of value.l) if (!isSafe(row, at, component)) return false
    return true
  }
  if ('n' in value) return isSafe(value.v, at, component)
  if (!('c' in value)) return false
  const child = component.child(value.c)
  return !child || isSafe(child.view, at, child)
}

/**
 * False if the templates show that the HTML parser will move nothing in this component. Each template
 * is judged once for each position, so this costs far less than a search of the printed markup.
 * False also means that every tag comes from a template, which `outlineOf` relies on.
 */
export const mayMisplace = (component: Paintable): boolean =>
  !isSafe(component.view, positionIn([]), component)
