import { NodeTypes, type ElementNode } from '@vue/compiler-dom'
import {
  includeBooleanAttr,
  isSSRSafeAttrName,
  looseEqual,
  normalizeClass,
  normalizeStyle,
  stringifyStyle,
} from '../vue-internals.js'
import { isRecord } from '../../../../protocol/src/values.js'
import { Mark } from '../../../../protocol/src/wire.js'
import { codeOf, modifiersOf } from '../../../../protocol/src/syntax/nodes.js'
import { fitToInput } from '../compile/date-model.js'
import { isFlag } from '../compile/hole-values.js'
import { escapeHtml } from '../escape.js'
import { UNKNOWN } from './evaluate.js'

export type Attributes = Map<string, unknown>

export interface Bindings {
  attributes: Attributes
  /** From `v-text`, `v-html` and `v-model`, where the server knows them. */
  text?: unknown
  html?: unknown
  model?: { value: unknown }
}

const NOT_PRINTED = /^(key|ref|innerHTML|textContent)$/

/** Works out an element's attributes. One that the server cannot know is left out, and a `v-show` hides. */
export function bindingsOf(
  element: ElementNode,
  evaluate: (expression: Parameters<typeof codeOf>[0]) => unknown,
): Bindings {
  const attributes: Attributes = new Map()
  const bindings: Bindings = { attributes }
  const set = (name: string, value: unknown, isExact: boolean): void => {
    if (value == null || NOT_PRINTED.test(name)) return
    if (name === 'class' || name === 'style') {
      const text = name === 'class' ? normalizeClass(value) : stringifyStyle(normalizeStyle(value))
      const before = attributes.get(name) as string | undefined
      attributes.set(
        name,
        before
          ? [before.replace(/;\s*$/, ''), text].filter(Boolean).join(name === 'class' ? ' ' : ';')
          : text,
      )
    } else if (isExact || !isFlag(name) || typeof value === 'string') attributes.set(name, value)
    else if (includeBooleanAttr(value)) attributes.set(name, '')
  }

  let isHidden = false
  for (const prop of element.props) {
    if (prop.type === NodeTypes.ATTRIBUTE) set(prop.name, prop.value?.content ?? '', true)
    else if (prop.name === 'cloak') set('v-cloak', '', true)
    else if (/^(bind|show|text|html|model)$/.test(prop.name)) {
      const value = evaluate(prop.exp)
      const name =
        prop.arg?.type === NodeTypes.SIMPLE_EXPRESSION && prop.arg.isStatic ? prop.arg.content : undefined
      if (prop.name === 'show') isHidden ||= value === UNKNOWN || !value
      else if (value === UNKNOWN) {
        if (prop.name === 'bind') attributes.set(Mark.partial, '')
      } else if (prop.name === 'model') bindings.model = { value }
      else if (prop.name !== 'bind') bindings[prop.name as 'text' | 'html'] = value ?? ''
      else if (name && !modifiersOf(prop).includes('prop'))
        set(name, value, modifiersOf(prop).includes('attr'))
      else if (!prop.arg && isRecord(value)) {
        for (const [key, item] of Object.entries(value))
          if (isSSRSafeAttrName(key) && !/^on/i.test(key)) set(key, item, false)
      }
    }
  }
  if (isHidden) set('style', 'display:none', true)
  if (bindings.model && element.tag === 'input') showModel(attributes, bindings.model.value)
  return bindings
}

export function holdsValue(model: unknown, value: unknown): boolean {
  return Array.isArray(model) ? model.some((item) => looseEqual(item, value)) : looseEqual(model, value)
}

function showModel(attributes: Attributes, model: unknown): void {
  const type = attributes.get('type')
  if (type !== 'checkbox' && type !== 'radio') {
    attributes.set('value', fitToInput(model, type, attributes.has('step')) ?? '')
    return
  }
  const own =
    type === 'radio' || Array.isArray(model)
      ? attributes.get('value')
      : (attributes.get('true-value') ?? true)
  if (holdsValue(model, own)) attributes.set('checked', '')
  else attributes.delete('checked')
}

export function printAttributes(attributes: Attributes): string {
  let markup = ''
  for (const [name, value] of attributes) {
    if (value === '') markup += ` ${name}=""`
    else if (typeof value === 'string') markup += ` ${name}="${escapeHtml(value)}"`
    else if (typeof value === 'number' || typeof value === 'boolean') markup += ` ${name}="${value}"`
  }
  return markup
}
