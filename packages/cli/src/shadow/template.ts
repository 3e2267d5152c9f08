import { ElementTypes, NodeTypes, type ElementNode, type TemplateChildNode } from '@vue/compiler-dom'
import { isChildTag } from '../../../server/src/view/compile/child-tag.js'
import { attributesOf, findDirective, type Attribute } from './attributes.js'
import { writeChildTag } from './child-tag.js'
import { declaredBy, parseCode, writeExpression, writeParsed } from './code.js'
import { checkSpelling, writeDirective } from './directives.js'
import { writeVueTag, type ScriptTags, type SlotOwner } from './vue-tag.js'
import { slice, type Code, type Scope, type Writer } from './writer.js'

/** The hole at which an outer view is left, and what to write there in the scope that it has. */
export interface Destination {
  offset: number
  write(scope: Scope): void
}

const LOOP = /^(\s*\(?)([^]*?)\)?\s+(?:in|of)\s+/
const CONDITION = /^(if|else-if|else)$/

/**
 * Writes a view's markup as statements: `v-if` as `if`, and `v-for` as `for`. With a destination, it
 * writes only what shapes the scope on the way to that hole.
 */
export class TemplateWalker {
  constructor(
    readonly writer: Writer,
    readonly tags: ScriptTags,
    readonly destination?: Destination,
  ) {}

  #isOnTheWay({ loc }: TemplateChildNode): boolean {
    const offset = this.destination?.offset
    return offset === undefined || (loc.start.offset <= offset && offset < loc.end.offset)
  }

  nodes(nodes: TemplateChildNode[], scope: Scope, owner?: SlotOwner): void {
    const { writer, destination } = this
    let [isAfterBranch, isIgnored] = [false, false]
    for (const node of nodes) {
      if (node.type === NodeTypes.COMMENT) isIgnored ||= /^\s*@vue-(ignore|skip)\b/.test(node.content)
      if (node.type === NodeTypes.COMMENT || !node.loc.source.trim()) continue
      const condition =
        node.type === NodeTypes.ELEMENT && !scope.isInert ? findDirective(node, CONDITION) : undefined
      writer.quietly(isIgnored, () => {
        if (condition) this.#openBranch(condition, scope, isAfterBranch)
        if (!this.#isOnTheWay(node)) return
        if (node.type === NodeTypes.ELEMENT) this.#loop(node, scope, owner)
        else if (destination) destination.write(scope)
        else if (
          node.type === NodeTypes.INTERPOLATION &&
          node.content.type === NodeTypes.SIMPLE_EXPRESSION &&
          !scope.isInert
        ) {
          writeExpression(
            writer,
            { text: node.content.content, offset: node.content.loc.start.offset },
            scope,
          )
          writer.write(';')
        }
      })
      if (condition) writer.write('}')
      isAfterBranch = !!condition && condition.directive !== 'else'
      isIgnored = false
    }
  }

  #openBranch({ directive, value }: Attribute, scope: Scope, isAfterBranch: boolean): void {
    if (directive !== 'if' && isAfterBranch) this.writer.write('else ')
    if (directive !== 'else') {
      this.writer.write('if')
      writeExpression(this.writer, value, scope)
    }
    this.writer.write('{')
  }

  /** Writes `const [patterns] …`, and gives the scope with its variables. */
  #declare(patterns: Code, scope: Scope): Scope {
    const { writer } = this
    // A loop may leave out an alias, as in `(, key)`, which a parameter list may not.
    const named = { ...patterns, text: patterns.text.replace(/(?<=^\s*|,\s*),/g, ' ') }
    const parsed = parseCode(named, { form: 'parameters' })
    writer.write('const[')
    if (parsed) writeParsed(writer, { ...parsed, code: patterns }, scope)
    writer.write(']')
    return { ...scope, locals: [...scope.locals, ...(parsed ? declaredBy(parsed) : [])] }
  }

  #loop(element: ElementNode, scope: Scope, owner?: SlotOwner): void {
    const { writer } = this
    const value = scope.isInert ? undefined : findDirective(element, /^for$/)?.value
    const [head, bracket = '', aliases = ''] = (value && LOOP.exec(value.text)) ?? []
    if (!value || !head) return this.#region(element, scope, owner)
    // The source is read first, as it may name an outer variable that an alias hides.
    const rows = writer.file.unique()
    writer.write(`const ${rows}=$$LiVue.loop(`)
    writeExpression(writer, slice(value, head.length), scope)
    writer.write(');for(')
    const inner = this.#declare(slice(value, bracket.length, bracket.length + aliases.length), scope)
    writer.write(`of ${rows}){`)
    this.#region(element, inner, owner)
    writer.write('}')
  }

  #region(element: ElementNode, scope: Scope, owner?: SlotOwner): void {
    const { writer } = this
    const data = findDirective(element, /^data$/)
    if (!data?.isAlpine) return this.#element(element, scope, owner)
    const holder = writer.file.unique()
    writer.write(`const ${holder}=$$LiVue.region(${scope.holder},`)
    if (data.value) writeExpression(writer, data.value, { ...scope, origin: 'untyped' })
    else writer.write('{}')
    writer.write(');')
    const regionWords = new Set([
      ...(scope.regionWords ?? []),
      ...(data.value?.text.match(/[\w$]+(?=\s*[:(,}])/g) ?? []),
    ])
    this.#element(element, { ...scope, holder, regionWords, isInert: false }, owner)
  }

  #element(element: ElementNode, scope: Scope, parent?: SlotOwner): void {
    const { writer, destination } = this
    const attributes = attributesOf(element)
    const isComponent = element.tagType === ElementTypes.COMPONENT
    let owner: SlotOwner | undefined
    for (const attribute of attributes) checkSpelling(writer, attribute, isComponent)
    if (isChildTag(element)) owner = writeChildTag(writer, element, scope)
    else if (isComponent && !scope.isInert && !/^component$/i.test(element.tag))
      owner = writeVueTag(writer, element, scope, this.tags)
    else if (!destination) for (const attribute of attributes) writeDirective(writer, attribute, scope)

    const slot = scope.isInert ? undefined : attributes.find(({ directive }) => directive === 'slot')
    writer.write('{')
    const inner = slot ? this.#slot(slot, scope, element.tag === 'template' ? parent : owner) : scope
    if (destination && !element.children.some((child) => this.#isOnTheWay(child))) destination.write(inner)
    else this.nodes(element.children, inner, owner)
    writer.write('}')
  }

  #slot({ argument, isArgumentDynamic, value }: Attribute, scope: Scope, owner?: SlotOwner): Scope {
    const { writer } = this
    if (isArgumentDynamic) {
      writeExpression(writer, argument, scope)
      writer.write(';')
    }
    const type = (!isArgumentDynamic && owner?.slot(argument)) || 'any'
    if (!value) return scope
    const inner = this.#declare(value, scope)
    writer.write(`=$$LiVue.valueOf<[${type}]>();`)
    return inner
  }
}
