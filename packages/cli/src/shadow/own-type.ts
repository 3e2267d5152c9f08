import { isChildTag } from '../../../server/src/view/compile/child-tag.js'
import type { Catalogue, ComponentClass } from '../analysis/catalogue.js'
import type { Setting } from '../analysis/setting.js'
import { ts } from '../project/typescript.js'
import { plainValue } from './attributes.js'
import { union } from './child-tag.js'

const UNCHECKED = '$$LiVue.Unchecked'

/** A mixin's or an abstract class's view may use what a subclass adds, and none is in sight. */
function awaitsSubclass(component: ComponentClass, catalogue: Catalogue): boolean {
  const isAbstract = !!(ts.getCombinedModifierFlags(component.node) & ts.ModifierFlags.Abstract)
  const isMixin = !!ts.findAncestor(component.node, ts.isFunctionLike)?.typeParameters
  return (isAbstract || isMixin) && catalogue.subclassesOf(component).length === 0
}

/** Whether a view may have names that the checker cannot see, so that an unknown name is no mistake. */
export function hasUnseenNames({ component, isPlaced }: Setting, catalogue: Catalogue): boolean {
  if (!component) return component === undefined
  if (awaitsSubclass(component, catalogue)) return true
  const declaresNames = /@script|<script\s[^>]*setup|\s([vx]-(for|data|slot)\b|#[\w[][^\s=>]*=)/
  return !isPlaced && catalogue.viewsOfFamily(component).some(({ text }) => declaresNames.test(text))
}

/** The type of what a view's component gives it: a `Shape` in `types/views.d.mts`. */
export function ownType({ component, typeName }: Setting, catalogue: Catalogue): string {
  if (!component) {
    const all = component === null ? '{}' : UNCHECKED
    return `{fields:${all};actions:${all};provided:{};unchecked:{};stores:{};refs:${UNCHECKED}}`
  }
  const {
    fields,
    readOnlyFields,
    actions,
    browserActions,
    untyped,
    composables,
    piniaStores,
    hasPagination,
    names,
  } = component.exposure
  const added = catalogue
    .subclassesOf(component)
    .flatMap(({ exposure }) => exposure.names)
    .filter((name) => !names.includes(name))
  const unchecked = awaitsSubclass(component, catalogue)
    ? UNCHECKED
    : `${UNCHECKED}<${union([...untyped, ...added])}>`
  const pick = (kind: string, members: string[]): string => `$$LiVue.${kind}<${typeName},${union(members)}>`
  const entries = (members: Map<string, string>, typeOf: (member: string) => string): string =>
    [...members].map(([name, member]) => `${JSON.stringify(name)}:${typeOf(member)};`).join('')
  const provided = entries(composables, (member) => `$$LiVue.Composable<${typeName}["${member}"]>`)
  const stores = entries(
    piniaStores,
    (member) => `${pick('Fields', [member])}["${member}"]&$$LiVue.StoreMembers`,
  )
  const children = catalogue.viewsOfFamily(component).flatMap(({ elements }) => elements.filter(isChildTag))
  return `{${[
    `fields:${pick('Fields', fields)}&Readonly<${pick('Fields', readOnlyFields)}>`,
    `actions:${pick(
      'Actions',
      actions.filter((name) => !browserActions.includes(name)),
    )}&${pick('BrowserActions', browserActions)}`,
    `provided:{${provided}${hasPagination ? 'pagination:$$LiVue.Pagination' : ''}}`,
    `unchecked:${unchecked}`,
    `stores:{${stores}}`,
    `refs:$$LiVue.ChildRefs<${union(children.flatMap((child) => plainValue(child, 'ref') ?? []))}>`,
  ].join(';')}}`
}
