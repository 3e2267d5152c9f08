import type { ElementNode } from '@vue/compiler-dom'
import { camelize, hyphenate } from '@vue/shared'
import { closest, didYouMean, nearMiss } from '../../../protocol/src/spelling.js'
import { hasHole } from '../../../server/src/view/compile/source.js'
import type { ComponentClass, Registration } from '../analysis/catalogue.js'
import { attributesOf, plainValue, propNameOf, tagOf, type Attribute } from './attributes.js'
import { writeExpression } from './code.js'
import { ANY_EVENT, writeAssigned, writeDirective, writeHandler } from './directives.js'
import { writeName } from './names.js'
import { writeRequiredProps, type SlotOwner } from './vue-tag.js'
import { slice, type Code, type Scope, type Writer } from './writer.js'

const PREFIX = 'livue:'

/** Attributes of a child's tag that are not props, or need not be. */
const NOT_PROPS = /^(key|ref|model|class|style)$/

export const union = (names: Iterable<string>): string =>
  [...names].map((name) => JSON.stringify(name)).join('|') || 'never'

/** Registrations can be made in ways that the checker cannot follow, so only a near miss is a mistake. */
function findChild(writer: Writer, name: Code): Registration | undefined {
  const { catalogue } = writer.file
  const meant = catalogue.childNames.includes(name.text)
    ? undefined
    : nearMiss(name.text, catalogue.childNames)
  if (meant) writer.report(name, `No component "${name.text}" is registered.${didYouMean(meant)}`)
  return catalogue.findChild(name.text, writer.view.node.getSourceFile())
}

/** The props of each `<slot>` in a component's views, or nothing if a slot's name or a view is out of sight. */
function slotsOf(writer: Writer, component: ComponentClass): Map<string, string> | undefined {
  const slots = new Map<string, string>()
  const views = writer.file.catalogue.viewsOfFamily(component)
  for (const element of views.flatMap(({ elements }) => elements).filter(({ tag }) => tag === 'slot')) {
    const attributes = attributesOf(element).filter(
      ({ directive }) => directive === '' || directive === 'bind',
    )
    const names = attributes.map((attribute) => propNameOf(attribute)?.text)
    const name = plainValue(element, 'name') ?? 'default'
    if (hasHole(name) || attributes.some(({ argument }) => argument?.text === 'name')) return undefined
    const props = names.filter((one) => one !== 'name').map((one) => camelize(one ?? ''))
    const type = names.includes(undefined)
      ? 'any'
      : `{${props.map((prop) => `${JSON.stringify(prop)}:any`).join()}}`
    slots.set(name, slots.has(name) ? `${slots.get(name)}&${type}` : type)
  }
  return slots.size > 0 ? slots : undefined
}

function writeModel(
  writer: Writer,
  { argument, value }: Attribute,
  scope: Scope,
  child: ComponentClass | undefined,
): void {
  writeAssigned(writer, value, scope)
  const modelables = child?.exposure.modelables
  if (!argument || !modelables || modelables.includes(camelize(argument.text))) return
  const meant = didYouMean(closest(camelize(argument.text), modelables))
  writer.report(argument, `${child.name} has no @Modelable() field "${argument.text}".${meant}`)
}

function writeProps(
  writer: Writer,
  element: ElementNode,
  { component, file, reference, key }: Registration,
  scope: Scope,
): void {
  const Class =
    file === writer.view.node.getSourceFile()
      ? `typeof ${reference}`
      : `$$LiVueChildren[${JSON.stringify(key)}]`
  const type = writer.file.unique()
  writer.write(
    `type ${type}=$$LiVue.ChildProps<$$LiVue.Instance<${Class}>,${union(component.exposure.props)}>;`,
  )
  const given: string[] = []
  for (const attribute of attributesOf(element)) {
    const written = propNameOf(attribute)
    if (!written || hasHole(written.text)) continue
    const name = camelize(written.text)
    given.push(name)
    if (NOT_PROPS.test(name) || component.exposure.untyped.includes(name)) continue
    const spell = written.text === name && /[A-Z]/.test(name) ? undefined : hyphenate
    writer.member(`$$LiVue.valueOf<${type}>()`, name, written, {
      lacks: `<${element.tag}> has no prop`,
      spell,
    })
    writer.write('=')
    // Text is converted to its field's type, so only a binding has a type to check.
    const bound = attribute.directive === 'bind' ? attribute.value : undefined
    writeExpression(writer, bound, { ...scope, holder: '$$LiVue.unchecked' }, { isOnServer: true })
    writer.write(';')
  }
  writeRequiredProps(writer, element, type, [...given, ...component.exposure.modelables])
}

/** Writes a `<livue:…>` tag. Its props are the server's, and its listeners and content are the parent's. */
export function writeChildTag(writer: Writer, element: ElementNode, scope: Scope): SlotOwner {
  const registration = findChild(writer, slice(tagOf(element), PREFIX.length))
  if (registration && !writer.isEcho) writeProps(writer, element, registration, scope)
  for (const attribute of writer.isEcho || scope.isInert ? [] : attributesOf(element)) {
    const { directive, written, value } = attribute
    if (directive === 'on') writeHandler(writer, value, scope, ANY_EVENT)
    else if (directive === 'model') writeModel(writer, attribute, scope, registration?.component)
    else if (directive !== 'bind') writeDirective(writer, attribute, scope)
    if (written.text !== 'model' || !value) continue
    writeName(writer, 'field', value)
    writer.write(';')
  }
  return {
    slot(name) {
      const slots = registration && slotsOf(writer, registration.component)
      // A function outside the class may hold more of its slots.
      const meant = name && slots && !slots.has(name.text) && closest(name.text, slots.keys())
      if (meant) writer.report(name, `<${element.tag}> has no slot "${name.text}".${didYouMean(meant)}`)
      return slots?.get(name?.text ?? 'default') ?? 'any'
    },
  }
}
