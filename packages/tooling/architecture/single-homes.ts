import { memberName, packageOf, unwrap, type Source, type SyntaxNode } from './sources.js'

/** Finds a kind of code in a syntax node, and returns a short name for what it found. */
type Detector = (node: SyntaxNode) => string | false | undefined

/** Fields of apps, instances, vnodes and elements that Vue's documentation does not list. */
const VUE_PRIVATE =
  /^(__v[A-Za-z_].*|_(context|instance|container|component|uid|vnode|vei|vod|vtc|value|assign)|dirs|subTree|shapeFlag|patchFlag|dynamicChildren|dynamicProps|provides|setupState|accessCache|renderCache|slotScopeIds|targetAnchor|targetStart|ssContent|ssFallback)$/

const keysOf = (pattern: SyntaxNode): string[] => pattern.properties.map(({ key }: SyntaxNode) => key?.name)

/** Whether an expression is `memo` or `memo.value`, on any object. */
function isMemo(node: SyntaxNode): boolean {
  const inner = unwrap(node)
  const name = memberName(inner) ?? inner.name
  return name === 'value' && inner.object ? isMemo(inner.object) : /^memo$|Memo$/.test(name)
}

/** Names one of the usual places of a CSRF token: its header, its meta tag or its cookie. */
export const csrfToken: Detector = ({ type, value }) =>
  type === 'Literal' && /^(x-)?[cx]srf-token$/i.test(value) && value

/** Raises something to the power of a variable, as exponential backoff does. */
export const retryBackoff: Detector = (node) =>
  ((node.operator === '**' && node.right.type !== 'Literal') || memberName(node) === 'pow') && 'backoff'

export const formatVersion: Detector = (node) => {
  const isDestructured = node.id?.type === 'ObjectPattern' && node.init && keysOf(node.id).includes('v')
  const isNested = node.key?.name === 'memo' && node.value?.type === 'ObjectPattern'
  const isRead =
    (memberName(node) === 'v' && isMemo(node.object)) ||
    (isDestructured && isMemo(node.init)) ||
    (isNested && keysOf(node.value).includes('v'))
  return isRead && 'memo.v'
}

export const vuePrivateApi: Detector = (node) => {
  const name = /^Property(Definition)?$/.test(node.type) ? node.key.name : memberName(node)
  return VUE_PRIVATE.test(name) && name
}

/** One line for each file in which `detect` finds something. */
export function filesWith(detect: Detector, sources: Source[]): string[] {
  return sources.flatMap(({ path, nodes }) => {
    const found = new Set(nodes.map(detect).filter(Boolean))
    return found.size > 0 ? [`${path}: ${[...found].join(', ')}`] : []
  })
}

/** The files with such code, in each package that has it in more than one. */
export function scattered(detect: Detector, sources: Source[]): string[] {
  const files = filesWith(detect, sources)
  return files.filter((file) => files.some((other) => other !== file && packageOf(other) === packageOf(file)))
}
