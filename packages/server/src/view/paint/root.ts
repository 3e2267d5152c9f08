import { escapeHtml } from '../escape.js'
import { printAttributes } from './attributes.js'

/** An attribute as both printers write it. They escape `"` and `>` in values. */
const ATTRIBUTE = /\s([^\s="]+)(?:="([^"]*)")?/g

/** Adds attributes to the start tag that `markup` begins with. A `class` or a `style` follows the tag's own. */
export function withAttributes(markup: string, attributes: Record<string, string>): string {
  const end = markup.indexOf('>')
  const added = new Map(Object.entries(attributes))
  let start = markup.slice(0, end)
  if (added.has('class') || added.has('style')) {
    start = start.replace(ATTRIBUTE, (written, name: string, value = '') => {
      const more = (name === 'class' || name === 'style') && added.get(name)
      if (!more) return written
      added.delete(name)
      const separator = name === 'class' ? ' ' : /(?<!&#?\w+);\s*$/.test(value) ? '' : ';'
      return ` ${name}="${value && value + separator}${escapeHtml(more)}"`
    })
  }
  return start + printAttributes([...added]) + markup.slice(end)
}
