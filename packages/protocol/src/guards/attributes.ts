// Which attributes can turn text into code. The server's compiler and the browser's plain HTML both ask here.

/** The element or component that an attribute is bound on. */
export interface Target {
  /** As Vue resolves it: the value of `is`, if there is one. */
  tag: unknown
  /** A component passes attributes on to a root element, which may be any. */
  isComponent?: boolean
  /** A `<TransitionGroup>`, whose `tag` prop names its element. */
  isGroup?: boolean
  /** These two are given only if they are written as fixed text. */
  sandbox?: string
  rel?: string
}

/** The functions of `holes` that make one attribute's value harmless. */
export type Guard =
  | 'url'
  | 'frameUrl'
  | 'passedUrl'
  | 'animation'
  | 'paint'
  | 'style'
  | 'handler'
  | 'markup'
  | 'scheme'
  | 'tag'
  | 'drop'

const URL_ATTRIBUTE = /^(href|xlink:href|src|action|formaction|poster|ping|cite|background|to)$/
/** SVG attributes whose value is CSS. */
const PAINT = /^(fill|stroke|filter|mask|clip-path|cursor|marker(-start|-mid|-end)?)$/
/** Browsers keep adding events, so every `on…` counts, except ordinary words and the props of switches. */
export const HANDLER =
  /^on(?!ce|l[iy]|board|going|s[ie]t|(e|label|icon|text|value|colou?r|title|class)$)[a-z]/
export const MARKUP = /^(srcdoc|inner-?html)$/
/** Setting these properties replaces the element itself. */
export const REPLACES_ELEMENT = /^outer-?(html|text)$/
/** Elements whose content is code. */
export const CODE_TAG = /^(\w+:)?(script|style)$/i

/** Without Vue's prefixes for `.prop` and `.attr`, and in lower case, as HTML reads it. */
export const plainName = (name: string): string => name.replace(/^[.^]/, '').toLowerCase()

export const isTransitionGroup = (tag: string): boolean => /^transition-?group$/i.test(tag)

/** A frame in such a sandbox cannot run a script as the page. */
const isSandboxed = ({ sandbox }: Target): boolean =>
  sandbox !== undefined && !(/allow-scripts/i.test(sandbox) && /allow-same-origin/i.test(sandbox))

export function guardFor(target: Target, attribute: string): Guard | undefined {
  const name = plainName(attribute)
  const tag = typeof target.tag === 'string' ? target.tag.toLowerCase().replace(/^\w+:/, '') : ''
  if (name === 'style') return 'style'
  if (HANDLER.test(name)) return 'handler'
  if (MARKUP.test(name)) return name === 'srcdoc' && isSandboxed(target) ? undefined : 'markup'
  if (REPLACES_ELEMENT.test(name)) return 'drop'
  if (PAINT.test(name)) return 'paint'
  // The property of a link that changes its scheme.
  if (name === 'protocol') return 'scheme'
  if (name === 'tag' && (target.isGroup || isTransitionGroup(tag))) return 'tag'
  if (/^(animate|set)$/.test(tag) && /^(to|from|by|values)$/.test(name)) return 'animation'
  if (!URL_ATTRIBUTE.test(name) && !(name === 'data' && tag === 'object')) return undefined
  const isStylesheet = tag === 'link' && /stylesheet/i.test(target.rel ?? '')
  if (isStylesheet || /^(iframe|frame|object|embed|script|base)$/.test(tag)) return 'frameUrl'
  return target.isComponent && name === 'src' ? 'passedUrl' : 'url'
}
