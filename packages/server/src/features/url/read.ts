import { isPrototypeKey, own } from '../../../../protocol/src/values.js'
import { Shape } from '../../kernel/state/convert.js'
import { isPlainObject, type Types } from '../../kernel/state/types.js'

/** One parameter and those under it. A map, so that no key can reach a prototype. */
export interface QueryNode {
  texts: string[]
  /** Absent in a leaf, as a query can have a leaf for every few bytes. */
  children?: Map<string, QueryNode>
  /** Where the search for the index of the next `[]` resumes. Starting over each time would be quadratic. */
  nextIndex?: number
}

const MAX_DEPTH = 8
const BRACKETS = new RegExp(`^(\\[[^[\\]]*\\]){0,${MAX_DEPTH}}$`)

const emptyNode = (): QueryNode => ({ texts: [], children: undefined })

function freeIndex(node: QueryNode): string {
  let index = Math.max(node.nextIndex ?? 0, node.children?.size ?? 0)
  while (node.children?.has(String(index))) index++
  node.nextIndex = index
  return String(index)
}

/** Groups `name`, `name[]`, `name[0]` and `name[key][…]` under each name. */
export function parseQuery(query: URLSearchParams): Map<string, QueryNode> {
  const roots = new Map<string, QueryNode>()
  for (const [key, text] of query) {
    const [name = ''] = key.split('[', 1)
    const rest = key.slice(name.length)
    if (!BRACKETS.test(rest)) continue
    const path = rest ? rest.slice(1, -1).split('][') : []
    if (path.some(isPrototypeKey)) continue
    let node = roots.get(name) ?? emptyNode()
    roots.set(name, node)
    for (const step of path) {
      const childKey = step || freeIndex(node)
      const children = (node.children ??= new Map<string, QueryNode>())
      const child = children.get(childKey) ?? emptyNode()
      children.set(childKey, child)
      node = child
    }
    // A first `push` would reserve room for many more.
    if (node.texts.length === 0) node.texts = [text]
    else node.texts.push(text)
  }
  return roots
}

class Misfit extends Error {}

function misfit(): never {
  throw new Misfit()
}

/** Indexes give only the order, so `tags[5000]` never allocates 5,000 items. */
function itemsOf({ texts, children }: QueryNode): QueryNode[] {
  if (!children) return texts.filter(Boolean).map((text) => ({ texts: [text] }))
  const keys = [...children.keys()]
  if (!keys.every((key) => /^\d+$/.test(key))) misfit()
  return keys.sort((a, b) => Number(a) - Number(b)).map((key) => children.get(key) as QueryNode)
}

/** The value as written, for when no sample tells its type. */
function loosely(node: QueryNode): unknown {
  if (!node.children) return node.texts.at(-1)
  const entries = [...node.children]
  if (entries.every(([key], index) => key === String(index))) return entries.map(([, item]) => loosely(item))
  return Object.fromEntries(entries.map(([key, item]) => [key, loosely(item)]))
}

function fit(node: QueryNode, fallback: unknown, samples: unknown[], types: Types): unknown {
  const known = [fallback, ...samples].filter((sample) => sample != null)
  const [sample] = known
  const isBlank = !node.children && node.texts.at(-1) === ''
  if (isBlank && fallback === null) return null

  if (isPlainObject(sample)) {
    if (!node.children) return isBlank ? {} : misfit()
    const records = known.filter(isPlainObject)
    const base = isPlainObject(fallback) ? fallback : undefined
    // An object whose default is empty takes any key, and any other only the keys it has.
    const isOpen = base !== undefined && Object.keys(base).length === 0
    const result = { ...(base ?? sample) }
    const anyValues = isOpen ? records.flatMap((record) => Object.values(record)) : undefined
    for (const [key, child] of node.children) {
      const inner =
        anyValues ?? records.flatMap((record) => (Object.hasOwn(record, key) ? [record[key]] : []))
      const value =
        inner.length > 0
          ? readValue(child, own(result, key), inner, types)
          : isOpen
            ? loosely(child)
            : undefined
      if (value !== undefined) result[key] = value
    }
    return result
  }
  if (Array.isArray(sample) || sample instanceof Set) {
    const inner = known.flatMap((list) =>
      Array.isArray(list) || list instanceof Set ? [...(list as unknown[])] : [],
    )
    const items = itemsOf(node).map((item) => fit(item, undefined, inner, types))
    return sample instanceof Set ? new Set(items) : items
  }
  if (sample instanceof Map && isBlank) return new Map()
  return new Shape(types, [sample ?? '']).convert(loosely(node), 'value') ?? misfit()
}

/** Reads a parameter by the type of `fallback` and `samples`. Gives nothing if it does not fit. */
export function readValue(node: QueryNode, fallback: unknown, samples: unknown[], types: Types): unknown {
  try {
    return fit(node, fallback, samples, types)
  } catch {
    return undefined
  }
}
