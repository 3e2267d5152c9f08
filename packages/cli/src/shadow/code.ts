import { isKeywordAction, isKeywordActionInHandler } from '../../../protocol/src/syntax/keyword-actions.js'
import { visitNodes, type SyntaxNode } from '../../../server/src/view/compile/script-syntax.js'
import { sfc } from '../../../server/src/view/compile/sfc.js'
import { hasHole, onlyHoleIn } from '../../../server/src/view/compile/source.js'
import { kindNamedBy, writeName } from './names.js'
import { slice, type Code, type Scope, type Writer } from './writer.js'

/** Babel's nodes, with the members that this file reads. */
interface Node extends SyntaxNode {
  name?: string
  value?: unknown
  shorthand?: boolean
  computed?: boolean
  callee?: Node
  object?: Node
  property?: Node
  arguments?: Node[]
  params?: Node[]
  argument?: Node
  properties?: Node[]
  id?: Node
  init?: Node
}

/** What makes a whole program of each form of code. */
const WRAPPERS = {
  expression: ['async()=>(', '\n)'],
  statements: ['async()=>{', '\n}'],
  parameters: ['(', '\n)=>0'],
} as const

export interface CodeOptions {
  form?: keyof typeof WRAPPERS
  /** `delete(id)` calls an action. In `v-click`, a bare `delete` names one. */
  keywords?: 'handler' | 'directive'
  isTypeScript?: boolean
  /** Holes keep the server's types, as in a child's props. */
  isOnServer?: boolean
}

/** Code that has parsed. Its nodes' offsets are `shift` ahead of the code's own. */
export interface Parsed {
  code: Code
  root: Node
  shift: number
  options: CodeOptions
}

/** Makes a plain name of the same length out of a keyword that names an action. */
function maskKeywords(text: string, where: CodeOptions['keywords']): string {
  if (!where) return text
  const [pattern, isAction] =
    where === 'handler'
      ? [/(?<![\w$.])[a-z]+(?=\()/g, isKeywordActionInHandler]
      : [/^\s*[a-z]+(?=\(|\s*$)/g, isKeywordAction]
  return text.replace(pattern, (word) => (isAction(word.trim()) ? word.replace(/[a-z]/, '_') : word))
}

/** Gives nothing for a syntax error, which the server's compiler reports. */
export function parseCode(code: Code, options: CodeOptions = {}): Parsed | undefined {
  const [before, after] = WRAPPERS[options.form ?? 'expression']
  for (const text of new Set([maskKeywords(code.text, options.keywords), code.text])) {
    try {
      const { body } = sfc().babelParse(before + text + after, {
        plugins: options.isTypeScript ? ['typescript'] : [],
      }).program
      const [statement] = body
      if (body.length === 1 && statement?.type === 'ExpressionStatement')
        return { code, root: statement.expression as Node, shift: before.length, options }
    } catch {
      // `switch(kind) {` parses only as it is written.
    }
  }
  return undefined
}

/** The variables that a parameter list declares. */
export const declaredBy = ({ root }: Parsed): string[] =>
  (root.params ?? [])
    .flatMap((parameter) => sfc().extractIdentifiers(parameter as never))
    .map(({ name }) => name)

const withKey = (key: string, name: string): string => `${key}: ${name}`

interface Edit {
  node: Node
  write(written: Code): void
}

const OPEN_HOLDER =
  /^(\$errors|\$modelErrors|stores|\$event\.(target|currentTarget)|livue\.(errors|stores|refs(\.[\w$]+)?))$/

const pathOf = (node?: Node): string =>
  node?.name ?? (node?.object ? `${pathOf(node.object)}.${node.property?.name}` : '')

/** The holder of keys that anything may add to, such as `$errors`. Only a near miss is a mistake there. */
function openHolderOf({ type, object, computed }: Node): string | undefined {
  if (!type.endsWith('MemberExpression') || computed) return undefined
  const path = pathOf(object)
  return OPEN_HOLDER.test(path) ? path : undefined
}

const isEmptyRef = (node?: Node): boolean =>
  /^(ref|shallowRef)$/.test(node?.callee?.name ?? '') &&
  !node?.arguments?.some(({ type }) => type !== 'NullLiteral')

function holderOf({ file, setting }: Writer, name: string, scope: Scope): string {
  const isOwn = setting.component?.exposure.names.includes(name) || scope.regionWords?.has(name)
  // A template sees every global too, but there `name`, `status` or `open` is nearly always a missing field.
  const mayBeGlobal = scope.hasGlobals || /^[A-Z]/.test(name)
  return mayBeGlobal && !isOwn && file.catalogue.isGlobal(name) ? 'globalThis' : scope.holder
}

function editsOf(writer: Writer, { root, options }: Parsed, scope: Scope): Edit[] {
  const origin = scope.origin ?? 'template'
  const edits: Edit[] = []
  const addHole = (node: Node, index: number, wrap: string): void => {
    const [start, end] = writer.view.holeRanges[index] ?? [0, 0]
    const text = wrap ? `$$LiVue.${wrap}(${writer.hole(index)})` : writer.hole(index)
    const segment = {
      source: { start: start - 2, end: end + 1 },
      origin,
      isAnchor: true,
      isEcho: writer.isEcho,
    } as const
    edits.push({ node, write: () => writer.file.shadow.write(text, segment) })
  }
  const known = Object.assign(
    Object.create(null) as Record<string, number>,
    Object.fromEntries([...scope.locals, 'undefined'].map((name) => [name, 1])),
  )
  const onFreeName = (identifier: unknown, parent: unknown): void => {
    const node = identifier as Node
    const hole = onlyHoleIn(node.name ?? '')
    if (hole !== undefined) return addHole(node, hole, options.isOnServer ? '' : 'sent')
    if (hasHole(node.name ?? ''))
      return void edits.push({ node, write: () => writer.write('$$LiVue.unchecked') })
    const isShorthand = (parent as Node | null)?.shorthand
    // No field begins with `$`, so such a name can be judged even where the component is unknown.
    const isOpen = writer.setting.component === undefined && node.name?.startsWith('$')
    const lookup = { ...scope.lookup, locals: Object.keys(known), isOpen }
    const write = (written: Code): void => {
      if (isShorthand) writer.anchor(`${written.text}:`, written, { origin })
      writer.anchor(`${holderOf(writer, written.text, scope)}.`, written, { origin })
      writer.copy(written, { origin, lookup, shorthand: isShorthand ? withKey : undefined })
    }
    // A type annotation is part of Babel's identifier.
    edits.push({ node: { ...node, end: node.start + (node.name?.length ?? 0) }, write })
  }
  sfc().walkIdentifiers(root as never, onFreeName, false, [], known)

  visitNodes(root, (found) => {
    const node = found as Node
    const { type, callee, property, value } = node
    if (type === 'StringLiteral' && hasHole(String(value))) {
      const hole = onlyHoleIn(String(value))
      if (hole !== undefined) addHole(node, hole, 'text')
      else edits.push({ node, write: () => writer.write('$$LiVue.unchecked') })
    }
    // A key is never a value, even with a hole in it.
    const { key } = node as { key?: Node }
    if (key?.type === 'StringLiteral' && !node.computed)
      edits.push({ node: key, write: (written) => writer.copy(written, { origin }) })
    const holder = openHolderOf(node)
    if (holder && property) {
      const lookup = { lacks: `${holder} has no`, isOpen: true }
      edits.push({ node: property, write: (written) => writer.copy(written, { origin, lookup }) })
    }
    const tag =
      type === 'VariableDeclarator' && isEmptyRef(node.init) && scope.elementRefs?.get(node.id?.name ?? '')
    if (tag)
      edits.push({
        node: node.init as Node,
        write: () => writer.write(`$$LiVue.elementRef<${JSON.stringify(tag)}>()`),
      })
    // TypeScript renames the variable of `return { total }` without its key, which the template reads.
    const returned = type === 'ReturnStatement' ? (node.argument?.properties ?? []) : []
    for (const entry of returned.filter(({ shorthand }) => shorthand)) {
      const write = (written: Code): void => {
        writer.copy(written, { origin })
        writer.write(':')
        writer.copy(written, { origin })
      }
      edits.push({ node: entry, write })
    }
    const [first] = node.arguments ?? []
    const kind = callee?.object?.name === 'livue' ? kindNamedBy(callee.property?.name ?? '') : undefined
    if (kind && first?.type === 'StringLiteral' && !hasHole(String(first.value))) {
      const write = (written: Code): void => {
        writer.write('(')
        writeName(writer, kind, slice(written, 1, -1))
        writer.write(`,${written.text})`)
      }
      edits.push({ node: first, write })
    }
  })
  return edits.sort((one, other) => one.node.start - other.node.start || other.node.end - one.node.end)
}

/** Writes code with each free name read from its scope, and each hole from its value. */
export function writeParsed(writer: Writer, parsed: Parsed, scope: Scope): void {
  const { code, shift } = parsed
  const marks = { origin: scope.origin ?? 'template' } as const
  let from = 0
  for (const edit of editsOf(writer, parsed, scope)) {
    const [start, end] = [edit.node.start - shift, edit.node.end - shift]
    if (start < from) continue
    writer.copy(slice(code, from, start), marks)
    edit.write(slice(code, start, end))
    from = end
  }
  writer.copy(slice(code, from), marks)
  if (code.text.includes('//')) writer.write('\n')
}

/** Writes one expression in brackets. One that is missing or does not parse is unchecked. */
export function writeExpression(
  writer: Writer,
  code: Code | undefined,
  scope: Scope,
  options?: CodeOptions,
): void {
  const parsed = code && parseCode(code, options)
  if (!parsed) return writer.write('($$LiVue.unchecked)')
  writer.anchor('(', code)
  writeParsed(writer, parsed, scope)
  writer.write(')')
}
