import { NodeTypes, parse, type ElementNode, type TemplateChildNode } from '@vue/compiler-dom'
import { Mark } from '../../../protocol/src/wire.js'

const FENCED = new RegExp(`<!--(${Mark.unsafe}\\S*?)-->[^]*?<!--/\\1-->`, 'g')

export const elementsIn = (nodes: TemplateChildNode[]): ElementNode[] =>
  nodes.filter((node) => node.type === NodeTypes.ELEMENT)

/**
 * The top-level elements of printed markup. What `unsafeHtml` gave is read as white space, so that no tag
 * in it can end an element of the view. `isExact` is false if a tag is left open or closes nothing.
 */
export function parsePrinted(markup: string): { elements: ElementNode[]; isExact: boolean } {
  let isExact = true
  const { children } = parse(
    markup.replace(FENCED, (fenced) => ' '.repeat(fenced.length)),
    { delimiters: ['\0{', '}\0'], onError: () => (isExact = false) },
  )
  return { elements: elementsIn(children), isExact }
}
