import { Script } from 'node:vm'
import {
  ElementTypes,
  NodeTypes,
  parse,
  type CompilerError,
  type ElementNode,
  type TemplateChildNode,
} from '@vue/compiler-dom'
import { directivesOf } from '../../../../protocol/src/syntax/nodes.js'
import { NEEDS_NO_SPACE } from '../../../../protocol/src/syntax/white-space.js'
import { messageOf } from '../../errors.js'
import { digest } from '../digest.js'
import { nameOf, splitBlocks, type Blocks, type StyleBlock } from './blocks.js'
import { MODEL_GETTER } from './checkbox-model.js'
import { asWritten, compileProp, findRowKey, isChildTag } from './child-tag.js'
import { isComposedTag } from './composed-tag.js'
import { bindVariables } from './css-variables.js'
import { checkTagName } from './hole-rules.js'
import { prepareNodes } from './prepare.js'
import { generateRender, isPure } from './render-code.js'
import { HOLES, Dynamics, isDynamicNode } from './dynamics.js'
import { compileScript } from './script.js'
import { hasHole, onlyHoleIn, type Source } from './source.js'
import type { SplitTemplate } from './split-template.js'
import { isBlank } from './structure.js'
import { compileStylesheet } from './stylesheet.js'

export type { SplitTemplate }

const WRAPPER = 'livue-view'

function parseNodes(source: Source, markup: string): TemplateChildNode[] {
  const errors: CompilerError[] = []
  // Vue's parser keeps all white space only inside a `<pre>`. So the template gets a wrapper, and every tag counts as a `<pre>`.
  const root = parse(`<${WRAPPER}>${markup}</${WRAPPER}>`, {
    comments: false,
    whitespace: 'preserve',
    isPreTag: () => true,
    onError: (error) => errors.push(error),
  })
  const shift = (offset: number): number => Math.min(Math.max(offset - WRAPPER.length - 2, 0), markup.length)
  const [error] = errors
  if (error) {
    const offset = shift(error.loc?.start.offset ?? 0)
    const fail = source.failAt(offset)
    checkTagName(/^<\/?([^\s>]*)/.exec(markup.slice(offset))?.[1] ?? '', fail)
    const hint = /end tag/i.test(error.message) ? ' Each html`…` must open and close its own elements.' : ''
    fail(`This markup is not valid: ${error.message}${hint}`)
  }
  const nodes = (root.children[0] as ElementNode).children
  const shifted = new Set<object>()
  const relocate = (value: unknown): void => {
    if (typeof value !== 'object' || value === null || shifted.has(value)) return
    shifted.add(value)
    if ('offset' in value) value.offset = shift(value.offset as number)
    else Object.values(value).forEach(relocate)
  }
  relocate(nodes)
  return nodes
}

/** A page's templates share one script, so a syntax error that Vue lets through would stop every component. */
function checkRender(source: Source, render: string): void {
  try {
    new Script(`(${render})`)
  } catch (error) {
    const at = source.text.search(/\bawait\b/)
    const fix = at === -1 ? 'Correct it.' : 'Only a handler, or an async function, can use await.'
    source.failAt(Math.max(at, 0))(
      `An expression in this view is not valid JavaScript: ${messageOf(error)}. ${fix}`,
    )
  }
}

function checkRoot(source: Source, nodes: TemplateChildNode[]): void {
  const [root, second] = nodes.filter((node) => !isBlank(node))
  const fail = source.failAt((second ?? root)?.loc.start.offset ?? 0)
  const fix = 'Wrap it all in one element, such as a <div>.'
  if (!root)
    fail(
      `A component's view needs one root element, and this one is empty. Return at least html\`<div></div>\`.`,
    )
  else if (second)
    fail(`A component's view needs a single root element, and this one has more beside it. ${fix}`)
  else if (isDynamicNode(root) && hasHole(root.loc.source) && !root.loc.source.startsWith('<')) return
  else if (
    root.type !== NodeTypes.ELEMENT ||
    isComposedTag(root) ||
    /^(template|livue-teleport|keep-?alive|suspense|transition)$/i.test(root.tag)
  ) {
    fail(`A component's view needs a single root element, and this is not one. ${fix}`)
  } else if (directivesOf(root).some(({ name }) => name === 'if' || name === 'for')) {
    fail(`A component's root element must always be there, so it cannot have v-if or v-for. ${fix}`)
  }
}

/** Finds the template's key as a row of a list: the first element's, which is removed from it, or else a child component's. */
function takeRowKey(source: Source, nodes: TemplateChildNode[]): Pick<SplitTemplate, 'key' | 'keyHole'> {
  const elements = nodes.filter((node) => node.type === NodeTypes.ELEMENT)
  const childTags = (element: ElementNode): ElementNode[] => [
    ...(isChildTag(element) ? [element] : []),
    ...element.children.flatMap((node) => (node.type === NodeTypes.ELEMENT ? childTags(node) : [])),
  ]
  for (const element of [...elements.slice(0, 1), ...elements.flatMap(childTags)]) {
    const key = findRowKey(element)
    if (!key || directivesOf(element).some(({ name }) => name === 'for')) continue
    if (!isChildTag(element)) element.props.splice(element.props.indexOf(key), 1)
    return {
      key: compileProp(key, source.failAt(key.loc.start.offset))[1],
      keyHole: onlyHoleIn(asWritten(key)[1] ?? ''),
    }
  }
  return {}
}

const textWithout = ({ text }: Source, styles: StyleBlock[]): string =>
  styles.reduceRight((rest, { start, end }) => rest.slice(0, start).trimEnd() + rest.slice(end), text)

function compileNodes(
  source: Source,
  parsed: TemplateChildNode[],
  isRoot: boolean,
  { script, styles }: Omit<Blocks, 'markup'> = { styles: [] },
): SplitTemplate {
  const dynamics = new Dynamics()
  const { key, keyHole } = takeRowKey(source, parsed)
  let nodes = prepareNodes(parsed, {
    source,
    dynamics,
    compileBlock: (block) => compileNodes(source, block, false),
  })
  if (isRoot) checkRoot(source, nodes)
  const visible = nodes.filter((node) => !isBlank(node))
  if (isRoot || visible.some((node) => node.type === NodeTypes.ELEMENT && NEEDS_NO_SPACE.test(node.tag)))
    nodes = visible

  const [only] = nodes.length === 1 ? nodes : []
  const isSingle =
    only?.type === NodeTypes.ELEMENT &&
    only.tagType === ElementTypes.ELEMENT &&
    !only.props.some((prop) => /^(v-(if|for|once|memo|replace)|(v-bind)?:key|v-bind)\b/.test(prop.loc.source))
  const stylesheet = compileStylesheet(source, styles, source.prebuilt?.stableId)
  if (stylesheet && only?.type === NodeTypes.ELEMENT) bindVariables(only, stylesheet.variables, source)
  const { preamble, render } = generateRender(source, nodes)
  checkRender(source, render)
  const isPassThrough = only !== undefined && isDynamicNode(only)
  const first = script ?? styles[0]
  if (isPassThrough && first)
    source.failAt(first.start)(
      `A view with ${nameOf(first)} needs a root element of its own. Wrap the \${} in one.`,
    )
  const compiled = script && compileScript(source, script, dynamics)
  const members = [
    `render:${render}`,
    isSingle && 'single:true',
    !isRoot && isPure(source, nodes) && `pure:${render.includes(MODEL_GETTER) ? `!!${MODEL_GETTER}` : true}`,
    compiled && `script:${compiled.code}`,
    stylesheet?.scopeId && `scopeId:"${stylesheet.scopeId}"`,
  ]
    .filter(Boolean)
    .join()
  // A new id replaces the view's elements, which saving a style in development must not do.
  const id = digest((source.prebuilt?.stableId ? textWithout(source, styles) : source.text) + members)
  return {
    id,
    source,
    members,
    preamble,
    dynamics: dynamics.all,
    nodes,
    key,
    keyHole,
    isSingle,
    isPassThrough,
    scriptNames: compiled?.names ?? [],
    stylesheet,
  }
}

export function compileSplit(source: Source, isRoot: boolean): SplitTemplate {
  const { markup, ...blocks } = splitBlocks(source, isRoot)
  const first = blocks.script ?? blocks.styles[0]
  if (first && !isRoot) {
    source.failAt(first.start)(
      `${nameOf(first)} belongs in the view that render() returns, not in one nested in it. Move it there, or make this a child component.`,
    )
  }
  return compileNodes(source, parseNodes(source, markup), isRoot, blocks)
}

/** The source of the browser's `TemplateFactory`. */
export function factorySource({ preamble, members, source }: SplitTemplate, dev: boolean): string {
  const place = dev ? `,place:${JSON.stringify(source.locationOf(0))}` : ''
  return `function(Vue,${HOLES}){${preamble};return{${members}${place}}}`
}
