import { ts, type TS } from '../project/typescript.js'
import { attributesIn, type AttributeUse } from './attributes.js'

/** What the browser has of a component class. It is the checker's twin of the server's `Definition`. */
export class Exposure {
  readonly fields: string[] = []
  readonly readOnlyFields: string[] = []
  readonly actions: string[] = []
  /** The actions that are `@Vue` methods, and so take and give anything. */
  readonly browserActions: string[] = []
  /** Exposed members that are private or protected, whose types the generated code cannot reach. */
  readonly untyped: string[] = []
  /** The fields that a prop can fill, guarded ones included. */
  readonly props: string[] = []
  readonly modelables: string[] = []
  /** Members by the name that a template knows them under. */
  readonly composables = new Map<string, string>()
  readonly piniaStores = new Map<string, string>()
  /** Why the browser lacks a member, and what to do about it. */
  readonly advice = new Map<string, string>()
  hasPagination = false

  get names(): string[] {
    return [
      ...this.fields,
      ...this.readOnlyFields,
      ...this.actions,
      ...this.untyped,
      ...this.composables.keys(),
    ]
  }
}

const PAGINATION = /^(page|(set|next|previous|reset|first)Page)$/

/** Whether this is the declaration of one of LiVue's own types. The member tells it from a namesake. */
const isLiVues = (node: TS.Node, name: string, member: string): boolean =>
  (ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node)) &&
  node.name?.text === name &&
  node.members.some((one) => one.name?.getText() === member)

/** The declarations of a class and of all that it extends, mixins included. */
export function lineageOf(
  checker: TS.TypeChecker,
  type: TS.Type,
  found = new Set<TS.Declaration>(),
): Set<TS.Declaration> {
  if (type.isIntersection()) for (const part of type.types) lineageOf(checker, part, found)
  const target = (type as TS.TypeReference).target ?? type
  const declarations = type.getSymbol()?.declarations ?? []
  if (declarations.some((one) => found.has(one))) return found
  for (const declaration of declarations) found.add(declaration)
  const constraint = type.isTypeParameter() ? type.getConstraint() : undefined
  const bases = target.isClassOrInterface() ? checker.getBaseTypes(target) : constraint ? [constraint] : []
  for (const base of bases) lineageOf(checker, base, found)
  return found
}

export const extendsComponent = (lineage: Set<TS.Declaration>): boolean =>
  [...lineage].some((declaration) => isLiVues(declaration, 'Component', 'authorize'))

const ASSUMED: AttributeUse = { name: '', effect: 'exposes' }

/**
 * Whether attributes may stand where they cannot be read: in a library's compiled class, or behind the
 * interface that a mixin returns. Such members count as exposed. LiVue's own types are known.
 */
function isUnreadable(holder: TS.Node): boolean {
  const name = (holder as TS.NamedDeclaration).name?.getText() ?? ''
  if (/^(Component|Pagination|DirtyTracking)$/.test(name)) return false
  return !ts.isClassLike(holder) || holder.getSourceFile().isDeclarationFile
}

function addMember(exposure: Exposure, member: TS.Symbol, uses: AttributeUse[]): void {
  const { name, valueDeclaration, flags } = member
  const find = (effect: AttributeUse['effect']): AttributeUse | undefined =>
    uses.find((use) => use.effect === effect)
  const isMethod = !!(flags & ts.SymbolFlags.Method)
  const isPublic =
    !valueDeclaration ||
    !(ts.getCombinedModifierFlags(valueDeclaration) & ts.ModifierFlags.NonPublicAccessibilityModifier)
  const print = `print it with \${this.${name}${isMethod ? '()' : ''}}.`
  const [composable, store] = [find('composable'), find('pinia-store')]
  if (composable) {
    const namespace =
      composable.givenName ?? name.replace(/^use([A-Z])/, (_, first: string) => first.toLowerCase())
    if (isPublic) exposure.composables.set(namespace, name)
    else exposure.untyped.push(namespace)
    exposure.advice.set(name, `It is a composable, which the template has as "${namespace}".`)
    return
  }
  if (uses.every(({ effect }) => effect === 'none')) {
    const canExpose = uses.length === 0 && !(flags & ts.SymbolFlags.Accessor)
    const mark = isMethod ? 'Mark it with @Action(), or' : 'Mark it with @State(), or'
    exposure.advice.set(name, `${canExpose ? mark : 'It stays on the server, so'} ${print}`)
    return
  }
  if (!isMethod && isPublic) exposure.props.push(name)
  if (uses.some((use) => use.name === 'Modelable')) exposure.modelables.push(name)
  if (uses.some((use) => use.name === 'Vue') && isPublic) exposure.browserActions.push(name)
  if (store && isPublic) exposure.piniaStores.set(store.givenName ?? name, name)
  if (find('guards')) exposure.advice.set(name, `It is @Guarded(), so ${print}`)
  else if (!isPublic) exposure.untyped.push(name)
  else
    (isMethod ? exposure.actions : find('read-only') ? exposure.readOnlyFields : exposure.fields).push(name)
}

export function readExposure(checker: TS.TypeChecker, type: TS.Type, lineage: Set<TS.Declaration>): Exposure {
  const exposure = new Exposure()
  const written = [...lineage].filter(ts.isClassLike).flatMap((Class) => attributesIn(checker, Class))
  exposure.hasPagination = [...lineage].some((one) => isLiVues(one, 'Pagination', 'paginate'))
  for (const member of type.getProperties()) {
    const holder = member.declarations?.[0]?.parent
    if (!holder || !/^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(member.name)) continue
    const uses = written.filter(([name]) => name === member.name).map(([, use]) => use)
    const isPageMember = exposure.hasPagination && PAGINATION.test(member.name)
    addMember(exposure, member, isPageMember || isUnreadable(holder) ? [...uses, ASSUMED] : uses)
  }
  return exposure
}
