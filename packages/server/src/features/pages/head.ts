import { holes } from '../../../../protocol/src/holes.js'
import { isRecord, toPlain } from '../../../../protocol/src/values.js'
import { LiVueError, describe } from '../../errors.js'
import { textOf } from '../../view/compile/hole-values.js'
import { escapeHtml } from '../../view/escape.js'
import { View } from '../../view/html.js'

type Content = string | number | URL | Date | false | null | undefined

/** What a page component's `head()` gives. Any other key is a `<meta>` of that name, and a list repeats it. */
export interface Head {
  description?: Content
  canonical?: Content
  /** Structured data: one object, or a list for several scripts. */
  jsonLd?: object | null
  /** The attributes of each `<link>`. */
  links?: Record<string, Content>[]
  /** `<meta>` tags by name, or as `{ name, content }` and `{ property, content }`. */
  meta?: Record<string, Content | Content[]> | { name?: string; property?: string; content: Content }[]
  [name: string]: Content | Content[] | object
}

/** These vocabularies name their tags with `property`. */
const PROPERTY = /^(og|article|book|profile|music|video|product|fb):/
const LINK_ATTRIBUTE =
  /^(rel|href|hreflang|type|title|media|sizes|as|crossorigin|integrity|color|imagesrcset|imagesizes|fetchpriority|referrerpolicy)$/

function fail(problem: string): never {
  throw new LiVueError('head.invalid', `head() ${problem}`)
}

const isGiven = (value: unknown): boolean => value != null && value !== false

function attribute(name: string, value: unknown): string {
  const text = textOf(value, () =>
    fail(
      `gave ${describe(value)} where text belongs. Only meta, links and jsonLd take objects, so write a name in full: 'og:title'.`,
    ),
  )
  return ` ${name}="${escapeHtml(name === 'href' ? (holes.url(text) as string) : text)}"`
}

function link(attributes: unknown): string {
  if (!isRecord(attributes))
    fail(`gave ${describe(attributes)} as a link. Give its attributes: { rel, href }.`)
  const given = Object.entries(attributes).filter(([, value]) => isGiven(value))
  for (const [name] of given)
    if (!LINK_ATTRIBUTE.test(name)) fail(`gave a link the attribute "${name}", which is not allowed.`)
  return `<link${given.map(([name, value]) => attribute(name, value)).join('')}>`
}

function metaTag(name: unknown, content: unknown, isProperty = PROPERTY.test(String(name))): string {
  if (!isGiven(content)) return ''
  return `<meta${attribute(isProperty ? 'property' : 'name', name)}${attribute('content', content)}>`
}

function metaTags(given: unknown): string {
  if (!isRecord(given)) fail(`gave ${describe(given)} as meta. Give tags by name: { description: '…' }.`)
  if (!('content' in given))
    return Object.entries(given)
      .flatMap(([name, contents]) => [contents].flat().map((content) => metaTag(name, content)))
      .join('')
  const { name, property, content } = given
  if (!name && !property) fail('gave a meta tag with no name. Give it a name or a property.')
  return metaTag(property ?? name, content, property !== undefined)
}

function tagOf(name: string, value: unknown): string {
  if (name === 'meta') return metaTags(value)
  if (name === 'canonical') return link({ rel: name, href: value })
  if (name === 'links' || name === 'link') return link(value)
  if (/^json-?ld$/i.test(name))
    return `<script type="application/ld+json">${JSON.stringify(toPlain(value)).replaceAll('<', '\\u003c')}</script>`
  return metaTag(name, value)
}

export function printHead(head: unknown): string {
  if (!isGiven(head)) return ''
  if (!isRecord(head) || head instanceof View)
    fail(`gave ${describe(head)}. Return an object such as { description, canonical }.`)
  return Object.entries(head)
    .flatMap(([name, values]) =>
      [values]
        .flat()
        .filter(isGiven)
        .map((value) => tagOf(name, value)),
    )
    .join('')
}
