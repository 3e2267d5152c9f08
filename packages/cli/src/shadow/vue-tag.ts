import type { ElementNode } from '@vue/compiler-dom'
import { camelize, capitalize, hyphenate, isKnownHtmlAttr, toHandlerKey } from '@vue/shared'
import { didYouMean, nearMiss } from '../../../protocol/src/spelling.js'
import { isEventDirective } from '../../../protocol/src/syntax/directives.js'
import { hasHole } from '../../../server/src/view/compile/source.js'
import { attributesOf, propNameOf, tagOf, type Attribute } from './attributes.js'
import { writeExpression } from './code.js'
import { writeDirective, writeHandler, writeShorthand } from './directives.js'
import type { Code, Scope, Writer } from './writer.js'

/** The components that a view's script has, each with the code of the object that holds it. */
export type ScriptTags = Map<string, string>

/** What a component's tag tells the slot content inside it. */
export interface SlotOwner {
  /** Checks the slot's name, and gives the type of its props. */
  slot(name: Code | undefined): string
}

/** Declares the component's type, and gives its name. */
function declareType(writer: Writer, element: ElementNode, tags: ScriptTags): string {
  const [type, written] = [writer.file.unique(), tagOf(element)]
  const name = capitalize(camelize(element.tag))
  const holder = tags.get(name)
  if (holder) {
    writer.write(`type ${type}=typeof ${holder}.`)
    writer.name(name, written, {
      lookup: { lacks: 'The script has no component', spell: name === element.tag ? undefined : hyphenate },
    })
    writer.write(';')
    return type
  }
  const meant = nearMiss(name, tags.keys())
  if (meant) writer.report(written, `The script has no component "${element.tag}".${didYouMean(meant)}`)
  writer.write(`type ${type}=$$LiVue.Component<${JSON.stringify(name)}>;`)
  return type
}

/** What a tag passes, by the name of the prop. `v-model` passes one too. */
function propsOf(attributes: Attribute[]): { name: string; written: Code; attribute: Attribute }[] {
  return attributes.flatMap((attribute) => {
    const { directive, argument, isArgumentDynamic } = attribute
    const isModel = directive === 'model' && !isArgumentDynamic
    const written = isModel ? (argument ?? attribute.written) : propNameOf(attribute)
    if (!written || hasHole(written.text)) return []
    return { name: isModel && !argument ? 'modelValue' : camelize(written.text), written, attribute }
  })
}

function writeProps(writer: Writer, element: ElementNode, type: string, scope: Scope): void {
  const attributes = attributesOf(element)
  const props = propsOf(attributes)
  // Anything that is not a prop falls through to the component's root, so only a near miss is a mistake.
  const lookup = { lacks: `<${element.tag}> has no prop`, isOpen: true, spell: hyphenate }
  for (const { name, written, attribute } of props) {
    const { directive, value } = attribute
    if (directive === 'model') continue
    const isAttribute = isKnownHtmlAttr(written.text) || /^(aria|data)-/.test(written.text)
    if (/^(class|style|key|ref)$/.test(name)) {
      writeDirective(writer, attribute, scope)
      continue
    }
    writer.member(
      `$$LiVue.valueOf<$$LiVue.Writable<$$LiVue.VueProps<${type}>>>()`,
      name,
      written,
      isAttribute ? { ...lookup, isSilent: true } : lookup,
    )
    writer.write('=')
    if (directive === 'bind' && !value) writeShorthand(writer, written, scope)
    else if (directive === 'bind') writeExpression(writer, value, scope)
    else writer.write(value && !hasHole(value.text) ? JSON.stringify(value.text) : '$$LiVue.unchecked')
    writer.write(';')
  }
  // `v-bind="object"` and `:[name]` may pass any prop.
  if (attributes.some((one) => one.directive === 'bind' && !propNameOf(one))) return
  writeRequiredProps(
    writer,
    element,
    `$$LiVue.VueProps<${type}>`,
    props.map(({ name }) => name),
  )
}

/** Reports the props that a tag must have and lacks, at its name. */
export function writeRequiredProps(
  writer: Writer,
  element: ElementNode,
  propsType: string,
  given: string[],
): void {
  const names = given.map((name) => JSON.stringify(name)).join('|') || 'never'
  writer.write(`$$LiVue.valueOf<$$LiVue.Missing<${propsType},${names}>>().`)
  writer.anchor('$$complete', tagOf(element), {
    lookup: { lacks: `<${element.tag}> needs the prop`, listsMissing: true },
  })
  writer.write(';')
}

function writeListener(
  writer: Writer,
  element: ElementNode,
  type: string,
  { argument, value }: Attribute,
  scope: Scope,
): void {
  const written = argument as Code
  const key = toHandlerKey(camelize(written.text))
  const spell = (name: string): string => hyphenate(name.replace(/^on(?=[A-Z])/, ''))
  const lookup = {
    lacks: `<${element.tag}> has no event`,
    isOpen: true,
    isSilent: isEventDirective(written.text),
    spell,
  }
  writer.member(`$$LiVue.valueOf<$$LiVue.VueProps<${type}>>()`, key, written, lookup)
  writer.write(';')
  const pair = `${type},${JSON.stringify(key)}`
  writeHandler(writer, value, scope, {
    listener: `$$LiVue.VueListener<${pair}>`,
    event: `$$LiVue.VueEvent<${pair}>`,
  })
}

/** Writes the tag of a Vue component. One that neither the script nor `GlobalComponents` has is unchecked. */
export function writeVueTag(writer: Writer, element: ElementNode, scope: Scope, tags: ScriptTags): SlotOwner {
  const type = declareType(writer, element, tags)
  if (!writer.isEcho) {
    writeProps(writer, element, type, scope)
    for (const attribute of attributesOf(element)) {
      const { directive, argument, isArgumentDynamic } = attribute
      if (directive === 'on' && argument && !isArgumentDynamic)
        writeListener(writer, element, type, attribute, scope)
      else if (!propNameOf(attribute)) writeDirective(writer, attribute, scope)
    }
  }
  return {
    slot(name) {
      if (name) {
        const lookup = { lacks: `<${element.tag}> has no slot`, isOpen: true }
        writer.member(`$$LiVue.valueOf<$$LiVue.VueSlots<${type}>>()`, name.text, name, lookup)
        writer.write(';')
      }
      return `$$LiVue.VueSlotProps<${type},${JSON.stringify(name?.text ?? 'default')}>`
    },
  }
}
