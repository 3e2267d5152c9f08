import { symbolAt, ts, type TS } from '../project/typescript.js'

/** What an attribute makes of its member in the browser. */
export type Effect = 'exposes' | 'none' | 'guards' | 'read-only' | 'composable' | 'pinia-store'

/** Built-in attributes that do more or less than expose their member. A new one of that kind goes here. */
const EFFECTS: Record<string, Effect> = {
  Guarded: 'guards',
  Reactive: 'read-only',
  Presence: 'read-only',
  Composable: 'composable',
  PiniaStore: 'pinia-store',
  Computed: 'none',
  Layout: 'none',
  Title: 'none',
  Live: 'none',
}

export interface AttributeUse {
  name: string
  effect: Effect
  /** A name that its first argument gives, as text or as `{ name }`. */
  givenName?: string
}

export const nameOfMember = ({ name }: { name?: TS.PropertyName }): string | undefined =>
  name && (ts.isIdentifier(name) || ts.isStringLiteral(name) || ts.isPrivateIdentifier(name))
    ? name.text
    : undefined

function givenName(argument: TS.Expression | undefined): string | undefined {
  if (!argument) return undefined
  if (ts.isStringLiteralLike(argument)) return argument.text
  const option = ts.isObjectLiteralExpression(argument)
    ? argument.properties.find((property) => nameOfMember(property) === 'name')
    : undefined
  return option && ts.isPropertyAssignment(option) ? givenName(option.initializer) : undefined
}

/** Whether it was made by `defineAttribute` from a class with `exposes = false`. */
function isHidingAttribute(checker: TS.TypeChecker, declaration: TS.Declaration | undefined): boolean {
  const made = declaration && ts.isVariableDeclaration(declaration) ? declaration.initializer : undefined
  const [Class] = made && ts.isCallExpression(made) ? made.arguments : []
  const instance = Class && checker.getTypeAtLocation(Class).getConstructSignatures()[0]?.getReturnType()
  const exposes = instance?.getProperty('exposes')?.valueDeclaration
  return (
    !!exposes && ts.isPropertyDeclaration(exposes) && exposes.initializer?.kind === ts.SyntaxKind.FalseKeyword
  )
}

function readUse(checker: TS.TypeChecker, written: TS.Expression): AttributeUse {
  const call = ts.isCallExpression(written) ? written : undefined
  const symbol = symbolAt(checker, call?.expression ?? written)
  const name = symbol?.name ?? ''
  const custom = isHidingAttribute(checker, symbol?.valueDeclaration) ? 'none' : 'exposes'
  const effect = Object.hasOwn(EFFECTS, name) ? (EFFECTS[name] as Effect) : custom
  return { name, effect, givenName: givenName(call?.arguments[0]) }
}

/** The attributes that one class puts on members, by decorators or by `static attributes`. */
export function attributesIn(
  checker: TS.TypeChecker,
  { members }: TS.ClassLikeDeclaration,
): [string, AttributeUse][] {
  const written = members.flatMap((member): [string | undefined, TS.Expression][] => {
    const table =
      ts.isPropertyDeclaration(member) && nameOfMember(member) === 'attributes' && member.initializer
    if (
      table &&
      ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static &&
      ts.isObjectLiteralExpression(table)
    ) {
      return table.properties.filter(ts.isPropertyAssignment).flatMap((entry) => {
        const list = ts.isArrayLiteralExpression(entry.initializer)
          ? entry.initializer.elements
          : [entry.initializer]
        return list.map((one): [string | undefined, TS.Expression] => [nameOfMember(entry), one])
      })
    }
    const decorators = (ts.canHaveDecorators(member) && ts.getDecorators(member)) || []
    return decorators.map(({ expression }) => [nameOfMember(member), expression])
  })
  return written.flatMap(([name, use]) =>
    name ? [[name, readUse(checker, use)] as [string, AttributeUse]] : [],
  )
}
