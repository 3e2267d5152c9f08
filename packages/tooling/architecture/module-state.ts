import { memberName, nodesIn, unwrap, type Source, type SyntaxNode } from './sources.js'

const COLLECTION = /^(Weak)?(Map|Set)$/
const STATEFUL_CLASS = /^(LRUCache|BroadcastChannel|EventTarget|EventEmitter|AbortController)$/
const REACTIVE = /^(ref|shallowRef|reactive|shallowReactive)$/
const MUTATOR = /^(add|set|delete|clear|push|pop|shift|unshift|splice|sort|reverse|fill)$/

/** State that cannot belong to a runtime, an app or a request. Each entry says why. */
const EXCEPTIONS: Record<string, string> = {
  'server/src/kernel/component.ts: constructing':
    "Hands the run to an application's constructor, which takes no argument. It is set and cleared synchronously.",
}

/** Whether a value exists to be changed: an empty collection, a ref, a cache or a channel. */
function isContainer(value: SyntaxNode): boolean {
  const name = value.callee?.name ?? ''
  if (value.type === 'CallExpression') return REACTIVE.test(name)
  if (value.type !== 'NewExpression') return false
  return STATEFUL_CLASS.test(name) || (COLLECTION.test(name) && value.arguments.length === 0)
}

const isEmptyLiteral = (value: SyntaxNode): boolean => (value.elements ?? value.properties)?.length === 0

/** The `a` of `a.b[c]`. */
function rootName(node: SyntaxNode): string | undefined {
  const inner = unwrap(node)
  return inner.type === 'MemberExpression' ? rootName(inner.object) : inner.name
}

/** The object that a node changes, if it changes one. */
function changedBy(node: SyntaxNode): SyntaxNode | undefined {
  // Setting `lastIndex` tells a regular expression where to start, and nothing reads it afterwards.
  if (node.type === 'AssignmentExpression')
    return memberName(node.left) === 'lastIndex' ? undefined : unwrap(node.left).object
  if (node.type === 'UpdateExpression' || node.operator === 'delete') return unwrap(node.argument).object
  if (node.type !== 'CallExpression') return undefined
  const method = memberName(node.callee) ?? ''
  if (method === 'assign' && node.callee.object.name === 'Object') return node.arguments[0]
  return MUTATOR.test(method) ? node.callee.object : undefined
}

/** The outer names whose objects a file's functions change. Filling a table as the module loads is not counted. */
function namesChangedLater({ statements }: Source): Set<string | undefined> {
  return new Set(
    statements.flatMap((statement) => {
      const functions = nodesIn(statement).filter(({ type }) =>
        /Function(Declaration|Expression)$/.test(type),
      )
      const inside = nodesIn(functions)
      const bindings = inside.map((node) => (node.type === 'VariableDeclarator' ? node.id : node.params))
      const locals = new Set(nodesIn(bindings).map(({ name }) => name))
      return inside
        .flatMap((node) => changedBy(node) ?? [])
        .map(rootName)
        .filter((name) => !locals.has(name))
    }),
  )
}

function mutableNames(source: Source): string[] {
  const changed = namesChangedLater(source)
  return source.statements
    .map((statement): SyntaxNode => statement.declaration ?? statement)
    .flatMap((statement): string[] => {
      if (statement.type === 'ClassDeclaration') {
        return statement.body.body
          .filter((member: SyntaxNode) => member.static && member.value && isContainer(unwrap(member.value)))
          .map((member: SyntaxNode) => member.key.name)
      }
      if (statement.type !== 'VariableDeclaration' || statement.declare) return []
      return statement.declarations
        .filter(({ id, init }: SyntaxNode) => {
          if (statement.kind !== 'const') return true
          const value = unwrap(init)
          // An empty list or object with a constant's name is a marker or a default.
          const isFilledLater = isEmptyLiteral(value) && !/^[A-Z_]+$/.test(id.name)
          return isContainer(value) || isFilledLater || (id.name && changed.has(id.name))
        })
        .map(({ id }: SyntaxNode) => id.name ?? 'a pattern')
    })
}

/**
 * Mutable state at the top of a module, which every runtime, app and request in the process would share.
 * The check reads syntax, so it does not see state inside what a function returns, such as a memo helper's cache.
 */
export function moduleState(sources: Source[]): string[] {
  return sources
    .flatMap((source) => mutableNames(source).map((name) => `${source.path}: ${name}`))
    .filter((found) => !(found in EXCEPTIONS))
}
