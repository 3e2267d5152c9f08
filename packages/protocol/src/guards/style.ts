import { readDeclarations, type Declaration } from './css.js'

/** What the view's own code for a bound style asks for. Property names are as `keyOf` gives them. */
export interface StyleIntent {
  /** The properties for which it writes `url(`. Only these may load an address. */
  urls?: string[] | 'all'
  /** If it joins a value to a property's name, as in `'color:' + text`, the properties that it names. */
  only?: string[]
}

/** One spelling for `backgroundImage` and `background-image`. */
const keyOf = (property: string): string => property.trim().replaceAll('-', '').toLowerCase()

/** Strings in JavaScript code. */
const LITERAL = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|`(?:\\.|[^`\\])*`/gs
const namesIn = (code: string, pattern: RegExp): string[] =>
  Array.from(code.matchAll(pattern), ([, name = '']) => keyOf(name))

/** Reads a `:style` expression's source, which holds no user text. */
export function styleIntentOf(code: string): StyleIntent {
  const urls: string[] = []
  const named: string[] = []
  let isJoined = false
  for (const { 0: literal, index } of code.matchAll(LITERAL)) {
    const declared = (text: string): string[] => namesIn(text, /(?:^.|;)\s*([\w-]+)\s*:/g)
    named.push(...declared(literal))
    isJoined ||= declared(literal).length > 0 && /:[^;]*(\$\{|.$)/s.test(literal.replace(/;\s*.$/s, ';;'))
    for (const url of literal.matchAll(/url\(/gi)) {
      const keys = namesIn(code.slice(0, index), /[{,]\s*['"]?([\w-]+)['"]?\s*:/g)
      urls.push(...[...keys, ...declared(literal.slice(0, url.index))].slice(-1))
      if (keys.length === 0) urls.push(...named.slice(-1))
    }
  }
  // A whole declaration in a list, as in `['top: 0', extra]`, is joined to nothing.
  const hasJoin = isJoined && /\+|\$\{/.test(code)
  return { ...(urls.length > 0 && { urls }), ...(hasJoin && { only: named }) }
}

const mayLoad = ({ addresses }: Declaration, property: string, { urls }: StyleIntent): boolean =>
  addresses === 0 || urls === 'all' || (urls?.includes(keyOf(property)) ?? false)

/** The text as one declaration, if it is no more than that. */
export function onlyDeclaration(css: string): Declaration | undefined {
  // With a last declaration of our own, a fault anywhere in the text shows as that one missing.
  const declarations = readDeclarations(`${css.trimEnd().replace(/;$/, '')};end`)
  return declarations.length === 2 && declarations[1]?.text === 'end' ? declarations[0] : undefined
}

function guardValue(value: unknown, property: string, intent: StyleIntent): unknown {
  if (Array.isArray(value)) return value.map((fallback) => guardValue(fallback, property, intent))
  if (typeof value !== 'string' || /^[\w\s#%.,!-]*$/.test(value)) return value
  const declaration = onlyDeclaration(value)
  return declaration && mayLoad(declaration, property, intent) ? declaration.text : undefined
}

/** A style in any form that Vue takes, without the declarations that break out of their place or load an address. */
export function guardStyle(style: unknown, intent: StyleIntent = {}): unknown {
  if (Array.isArray(style)) return style.map((part) => guardStyle(part, intent))
  if (typeof style === 'string' && /[^\w\s-]/.test(style)) {
    const isKept = (declaration: Declaration): boolean => {
      const [property = ''] = declaration.text.split(':', 1)
      if (property === declaration.text) return property.trim() === ''
      const isNamed = intent.only?.includes(keyOf(property)) ?? true
      return isNamed && isProperty(property.trim()) && mayLoad(declaration, property, intent)
    }
    return readDeclarations(style)
      .filter(isKept)
      .map(({ text }) => text)
      .join(';')
  }
  if (typeof style !== 'object' || style === null) return style
  return Object.fromEntries(
    Object.entries(style)
      .filter(([property]) => isProperty(property))
      .map(([property, value]) => [property, guardValue(value, property, intent)]),
  )
}

/** Vue would assign `cssText` as it does a property, and the browser would read its value as a whole style. */
const isProperty = (name: string): boolean =>
  /^[\w\x80-\uffff-]+$/.test(name) && !/^(css-?text|__proto__)$/i.test(name)
