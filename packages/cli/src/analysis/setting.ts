import { ts, visit, type TS } from '../project/typescript.js'
import { nameOfMember } from './attributes.js'
import type { Catalogue, ComponentClass } from './catalogue.js'
import type { View } from './view.js'

/** A hole that shows a view. */
export interface Site {
  view: View
  hole: number
}

/** Where a view is shown, as far as its source tells. */
export interface Setting {
  /** `null` is a page, outside any component. Absent where it cannot be known. */
  component?: ComponentClass | null
  /** The code that names the component's instance type, at the view. */
  typeName?: string
  /** The holes that lead to it, from the outermost view in. */
  sites: Site[]
  /** It is what `render()` returns. */
  isRoot: boolean
  /** It is a root, or its sites lead back to one, so all the names round it are known. */
  isPlaced: boolean
}

/** The name that the generated code gives a class without one. */
export const classNameOf = (node: TS.ClassLikeDeclaration): string => node.name?.text ?? `$$Class${node.pos}`

function isRoot({ node }: View): boolean {
  let value: TS.Node = node
  while (ts.isParenthesizedExpression(value.parent) || ts.isConditionalExpression(value.parent))
    value = value.parent
  const holder = ts.isReturnStatement(value.parent) && ts.findAncestor(value, ts.isFunctionLike)
  return !!holder && ts.isMethodDeclaration(holder) && nameOfMember(holder) === 'render'
}

/** The class whose instance code holds a view. A decorator's markup, such as a layout, is not the component's. */
function classAround({ node, language }: View): TS.Node | undefined {
  const stop = ts.findAncestor(
    node,
    (one) => (ts.isDecorator(one) && language === 'html') || (!!one.parent && ts.isClassLike(one.parent)),
  )
  if (!stop || !ts.isClassElement(stop)) return undefined
  return ts.getCombinedModifierFlags(stop) & ts.ModifierFlags.Static ? undefined : stop.parent
}

/** What a `ViewOf<…>` says of a view, as the return type of its function or after `satisfies`. */
function namedComponent(
  { node }: View,
  catalogue: Catalogue,
): Pick<Setting, 'component' | 'typeName'> | undefined {
  const { checker } = catalogue
  const expected = checker.getContextualType(node)
  const brand = (expected?.isUnion() ? expected.types : [expected])
    .map((type) => type?.getProperty('~component'))
    .find(Boolean)
  if (!brand) return undefined
  const type = checker.getTypeOfSymbolAtLocation(brand, node).getNonNullableType()
  if (type.flags & ts.TypeFlags.Never) return { component: null }
  const component = catalogue.componentAt(type.getSymbol()?.valueDeclaration)
  const format = ts.TypeFormatFlags.UseFullyQualifiedType | ts.TypeFormatFlags.NoTruncation
  return component && { component, typeName: checker.typeToString(type, node, format) }
}

function mentions(code: TS.Node, name: string): boolean {
  let isFound = false
  visit(
    code,
    (node) => (isFound ||= (ts.isIdentifier(node) || ts.isPrivateIdentifier(node)) && node.text === name),
  )
  return isFound
}

/** The hole that a view is written in. */
function siteAround({ node }: View, others: View[]): Site | undefined {
  const span = ts.findAncestor(node, (one) => ts.isTemplateSpan(one) || ts.isClassLike(one))
  const view = span && others.find((other) => other.node.template === span.parent)
  return view && { view, hole: view.holes.indexOf((span as TS.TemplateSpan).expression) }
}

/** The first hole that reads the variable or calls the method which holds a view. A mistake there is a real one. */
function siteThatUses(view: View, others: View[]): Site | undefined {
  for (let node: TS.Node = view.node; !ts.isClassLike(node); node = node.parent) {
    const isNamed =
      ts.isVariableDeclaration(node) || ts.isClassElement(node) || ts.isFunctionDeclaration(node)
    const name = isNamed ? (node as TS.NamedDeclaration).name?.getText() : undefined
    if (!name) continue
    const reach = ts.isClassElement(node) ? node.parent : (ts.findAncestor(node, ts.isBlock) ?? node)
    for (const other of others) {
      const isInside = (outer: TS.Node): boolean => outer.pos <= other.node.pos && other.node.end <= outer.end
      const hole =
        isInside(reach) && !isInside(node) ? other.holes.findIndex((one) => mentions(one, name)) : -1
      // The innermost view that has the mention comes later in the list, and has the full scope.
      const isNested = (inner: View): boolean =>
        siteAround(inner, others)?.view === other && inner.holes.some((one) => mentions(one, name))
      if (hole !== -1 && !others.some(isNested)) return { view: other, hole }
    }
  }
  return undefined
}

export function settingOf(view: View, catalogue: Catalogue, visited: View[] = []): Setting {
  const named = view.language === 'html' ? namedComponent(view, catalogue) : undefined
  const component = catalogue.componentAt(classAround(view))
  if (view.language === 'html' && !(component && isRoot(view))) {
    const others = catalogue.viewsWithin(component?.node ?? view.node.getSourceFile())
    const site = siteAround(view, others) ?? (component && siteThatUses(view, others))
    if (site && !visited.includes(site.view)) {
      const outer = settingOf(site.view, catalogue, [...visited, view])
      if (!named || named.component === outer.component)
        return { ...outer, sites: [...outer.sites, site], isRoot: false }
    }
  }
  if (named) return { ...named, sites: [], isRoot: false, isPlaced: named.component === null }
  if (!component) return { sites: [], isRoot: false, isPlaced: false }
  const { typeParameters } = component.node
  const typeName =
    classNameOf(component.node) + (typeParameters ? `<${typeParameters.map(() => 'any').join()}>` : '')
  return { component, typeName, sites: [], isRoot: isRoot(view), isPlaced: isRoot(view) }
}
