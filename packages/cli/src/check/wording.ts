// Which of TypeScript's complaints about generated code are mistakes in a view, and how to word them.
import { closest, didYouMean, nearMiss } from '../../../protocol/src/spelling.js'
import { nodeAt, ts, type TS } from '../project/typescript.js'
import type { Lookup, Segment } from '../shadow/shadow.js'

/** Unused names, unreachable code, implicit returns and index signatures: rules of style for TypeScript. */
const STYLE = [6133, 6192, 6196, 6198, 6199, 7027, 7029, 7030, 4111, 2695]
/** Implicit `any`, and `unknown` in a `catch`: only an annotation would help, and the code cannot have one. */
const NEEDS_ANNOTATION = [
  7005, 7006, 7008, 7010, 7011, 7015, 7017, 7018, 7019, 7022, 7023, 7024, 7031, 7034, 7053, 2683, 18046, 2571,
]
/** A value that may be null. In a script, TypeScript would need a `!` that JavaScript lacks. */
const MAY_BE_NULL = [2531, 2532, 2533, 2721, 2722, 2723, 18047, 18048, 18049]
/** Types that say too little to judge by, where the code cannot cast. */
const VAGUE_TYPE =
  /type '(\(?(Element|HTMLElement|EventTarget|Node|ParentNode|ChildNode|Event|Window\b.*?|never|\{\}|object|unknown)( \| (null|undefined))*)'/i

const UNKNOWN_MEMBER = [2339, 2551, 7017]
const READ_ONLY = 2540

export const messageOf = ({ messageText }: TS.Diagnostic): string =>
  ts.flattenDiagnosticMessageText(messageText, '\n')

/** The name that is read at a position of a shadow, and the names that its holder has. */
export function memberAt(
  checker: TS.TypeChecker,
  file: TS.SourceFile,
  position: number,
): { name: string; known: string[] } | undefined {
  const node = nodeAt(file, position)
  const { parent } = node
  const holder = ts.isPropertyAccessExpression(parent)
    ? parent.expression
    : ts.isBindingElement(parent)
      ? parent.parent
      : undefined
  if (!holder || !ts.isIdentifier(node)) return undefined
  const type = checker.getApparentType(checker.getTypeAtLocation(holder).getNonNullableType())
  return { name: node.text, known: type.getProperties().map(({ name }) => name) }
}

/** The message for a name that its holder lacks, if that is a mistake. */
export function explainLookup(
  { lacks, exposure, locals = [], isOpen, isSilent, listsMissing, spell = (name) => name }: Lookup,
  name: string,
  known: string[],
): string | undefined {
  if (isSilent || known.includes(name)) return undefined
  if (listsMissing)
    return `${lacks}${known.length > 1 ? 's' : ''} ${known.map((one) => `"${one}"`).join(', ')}.`
  const advice = exposure?.advice.get(name)
  if (advice) return `The browser does not have "${name}". ${advice}`
  const meant = isOpen
    ? nearMiss(name, known)
    : (closest(name, [...locals, ...known.filter((one) => exposure?.names.includes(one))]) ??
      closest(name, known))
  return isOpen && !meant ? undefined : `${lacks} "${spell(name)}".${didYouMean(meant && spell(meant))}`
}

/** Hides the names of generated types and variables. */
const tidy = (message: string): string => message.replace(/\$\$(scope|\d+)\./g, '').replaceAll('$$LiVue.', '')

/** The message for a diagnostic in a view's code, or nothing if it is no mistake there. */
export function explain(
  diagnostic: TS.Diagnostic,
  { origin, lookup }: Segment,
  checker: TS.TypeChecker,
): string | undefined {
  const { code, file, start = 0 } = diagnostic
  const isTypeScript = origin === 'typed'
  const message = tidy(messageOf(diagnostic))
  const member = file && UNKNOWN_MEMBER.includes(code) ? memberAt(checker, file, start) : undefined
  // Open lookups are judged apart, as their types often allow any name.
  if (member && lookup) return lookup.isOpen ? undefined : explainLookup(lookup, member.name, member.known)
  if (STYLE.includes(code) || (!isTypeScript && NEEDS_ANNOTATION.includes(code))) return undefined
  if (
    origin === 'untyped' &&
    (MAY_BE_NULL.includes(code) ||
      /Type '(null|undefined)' is not assignable|type '(null|undefined)'/.test(message))
  )
    return undefined
  if (code === READ_ONLY && lookup?.exposure) return `${message} The browser cannot write to it.`
  const isVague = !isTypeScript && VAGUE_TYPE.test(message.split('\n')[0] ?? '')
  if (!member) return isVague ? undefined : message
  const meant = (isVague ? nearMiss : closest)(member.name, member.known)
  // A template's own narrowing can leave `never`, which is worth hearing of.
  if (isVague && !meant && !(origin === 'template' && message.includes("'never'"))) return undefined
  return message.replace(/ Did you mean '.*'\?/, '') + didYouMean(meant)
}
