import { messageOf } from '../../errors.js'
import { nameOf, type ScriptBlock, type ViewText } from './blocks.js'
import { sfc } from './sfc.js'

export type Program = ReturnType<ReturnType<typeof sfc>['babelParse']>['program']
export type Statement = Program['body'][number]

/** Parses a script as a module, except that `@script` may return. Throws Babel's error. */
export function parseCode(code: string, form: ScriptBlock['form'], isTyped: boolean): Program {
  return sfc().babelParse(code, {
    sourceType: 'module',
    allowReturnOutsideFunction: form !== 'setup',
    createImportExpressions: true,
    plugins: isTyped ? ['typescript'] : [],
  }).program
}

/** Parses a script as it is written, and reports a mistake at its place in the view. */
export function parseScript(view: ViewText, script: ScriptBlock): Program {
  const { code, offset, form, lang } = script
  try {
    return parseCode(code, form, lang === 'ts')
  } catch (error) {
    const { pos = 0, reasonCode } = error as { pos?: number; reasonCode?: string }
    const problem = messageOf(error).replace(/\.? \(\d+:\d+\)$/, '')
    const fix =
      reasonCode === 'IllegalReturn'
        ? 'Its top-level names reach the template, so remove the return.'
        : lang === 'ts'
          ? 'Correct it.'
          : 'Correct it. Types need lang="ts", and the livue/vite plugin.'
    const language = lang === 'ts' ? 'TypeScript' : 'JavaScript'
    return view.failAt(offset + pos)(`${nameOf(script)} is not valid ${language}: ${problem}. ${fix}`)
  }
}

export interface SyntaxNode {
  type: string
  start: number
  end: number
}

/** Visits a syntax tree from the outside in. Returning true passes over a node's children. */
export function visitNodes(value: unknown, enter: (node: SyntaxNode) => boolean | void): void {
  if (typeof value !== 'object' || value === null) return
  if ('type' in value && enter(value as SyntaxNode)) return
  for (const child of Object.values(value)) visitNodes(child, enter)
}

const MACRO = /^(define(Props|Emits|Expose|Options|Slots|Model)|withDefaults)$/

/** Refuses what a `.vue` file's script may hold and a view's may not. */
export function checkStatements(view: ViewText, script: ScriptBlock, { body }: Program): void {
  visitNodes(body, (node) => {
    const { callee, await: isAwaited } = node as { callee?: { name?: string }; await?: boolean }
    const fail = view.failAt(script.offset + node.start)
    const label = nameOf(script)
    if (node.type.startsWith('Export'))
      fail(`${label} cannot export. Move what is shared to a module of its own.`)
    if (node.type === 'AwaitExpression' || isAwaited)
      fail(`${label} has no top-level await. Put it in onMounted(async () => …).`)
    if (MACRO.test(callee?.name ?? ''))
      fail(`${label} has no ${callee?.name}(). Props are fields of the class, and $dispatch() sends events.`)
    return /Function|Method|^TSModule/.test(node.type)
  })
}

/** The names that a script declares at its top level, and whether each can be assigned. */
export function declaredNames({ body }: Program): { name: string; isMutable: boolean }[] {
  return body.flatMap((statement) => {
    if (statement.type === 'FunctionDeclaration' || statement.type === 'ClassDeclaration')
      return statement.id ? [{ name: statement.id.name, isMutable: false }] : []
    if (statement.type !== 'VariableDeclaration') return []
    return statement.declarations
      .flatMap(({ id }) => sfc().extractIdentifiers(id))
      .map(({ name }) => ({ name, isMutable: statement.kind !== 'const' }))
  })
}
