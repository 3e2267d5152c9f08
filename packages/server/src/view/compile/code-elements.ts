import { NodeTypes, type ElementNode, type TemplateChildNode } from '@vue/compiler-dom'
import { CODE_TAG } from '../../../../protocol/src/guards/attributes.js'
import { asWritten } from './child-tag.js'
import { failInRawText } from './hole-rules.js'
import { hasHole, type Fail } from './source.js'
import { bindsAnyName, boundName, fixedValue, resolveTarget } from './target.js'

export const JSON_SCRIPT = /^(application\/([\w.-]+\+)?json)$/i

const SETS_CONTENT = /^(text|text-?content|inner-?(text|html))$/i
const CHOOSES_CODE = /^(src|href|xlink:href|type)$/

const isFixedText = (node: TemplateChildNode): boolean =>
  node.type === NodeTypes.COMMENT || (node.type === NodeTypes.TEXT && !hasHole(node.content))

/**
 * Refuses data in an element that Vue resolves to a script or a style, such as `<component is="script">`.
 * With `hasOwnRules`, the caller judges the holes in its content.
 */
export function checkCodeElement(element: ElementNode, fail: Fail, hasOwnRules = false): void {
  const tag = CODE_TAG.exec(resolveTarget(element).tag)?.[2]?.toLowerCase()
  if (!tag || (tag === 'script' && JSON_SCRIPT.test(fixedValue(element, 'type') ?? ''))) return
  const isCode = ([written, value = '']: [string, string | undefined]): boolean => {
    const bound = boundName(written)
    if (bound === undefined)
      return /^[vx]-(text|html)\b/.test(written) || (SETS_CONTENT.test(written) && hasHole(value))
    return SETS_CONTENT.test(bound) || (tag === 'script' && CHOOSES_CODE.test(bound))
  }
  const [written] = element.props.map(asWritten).find(isCode) ?? []
  if (written ?? bindsAnyName(element)) {
    const fix =
      tag === 'style'
        ? `Set a custom property instead: :style="{ '--accent': colour }".`
        : 'Use @script … @endscript, or a src that begins with a fixed path, as in src="/assets/${file}".'
    fail(
      `${written ?? 'A v-bind with no fixed name'} cannot stand on a <${tag}>, where data would become code. ${fix}`,
    )
  }
  if (!hasOwnRules && !element.children.every(isFixedText)) failInRawText(tag, fail)
}
