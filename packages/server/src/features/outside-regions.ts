import { NodeTypes, type ElementNode } from '@vue/compiler-dom'
import { Mark } from '../../../protocol/src/wire.js'
import type { App } from '../kernel/app.js'
import type { Page } from '../kernel/page.js'
import { escapeScript } from '../view/escape.js'
import { elementsIn, parsePrinted } from '../view/printed.js'

const MAGIC = /\$((get|post|put|patch|delete)x?|action|navigate|gale|fetching)\b/
const STARTS_SCOPE = new RegExp(`^(x-data|x-init|${Mark.id})$`)

/** Each magic and `x-poll` that no region or component holds, with its tag. */
function findStrays({ tag, props, children }: ElementNode): string[] {
  if (props.some(({ name }) => STARTS_SCOPE.test(name))) return []
  const own = props.flatMap(({ type, name, loc }) => {
    if (type === NodeTypes.ATTRIBUTE && /^x-poll(\.|$)/.test(name)) return 'x-poll'
    const isCode = type === NodeTypes.DIRECTIVE || /^x-(on|bind|show|text|html|if|for)\b/.test(name)
    return (isCode && MAGIC.exec(loc.source)?.[0]) || []
  })
  return [...own.map((what) => `${what} on <${tag}>`), ...elementsIn(children).flatMap(findStrays)]
}

function check(page: Page): void {
  const markup = page.markup.pieces.filter((piece) => typeof piece === 'string').join('')
  if (!MAGIC.test(markup) && !markup.includes('x-poll')) return
  for (const stray of new Set(parsePrinted(markup).elements.flatMap(findStrays))) {
    const message = `[LiVue] ${stray} has no x-data round it, so it does nothing. Add x-data to that element or to one above it.`
    console.warn(message)
    // Such a page may have no runtime to say it.
    page.fill(
      `<script${page.nonceAttribute}>console.warn(${escapeScript(JSON.stringify(message))})</script>`,
      'body',
    )
  }
}

/** In development, explains a magic or an `x-poll` that stands outside every region and component. */
export function outsideRegions(app: App): void {
  if (app.dev) app.hooks.on('page:rendered', check)
}
