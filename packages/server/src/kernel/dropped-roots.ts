import { Mark } from '../../../protocol/src/wire.js'
import { LiVueError } from '../errors.js'
import { describeMisplaced, findMisplaced } from '../view/paint/misplaced.js'
import { IS_TABLE_PART } from '../view/paint/parser-rules.js'
import type { Page } from './page.js'

const ID = ` ${Mark.id}="`

/** The offsets of the components' root tags that are valid only in some places. */
function rootsAtRisk(markup: string): Set<number> {
  const atRisk = new Set<number>()
  for (let at = markup.indexOf(ID); at !== -1; at = markup.indexOf(ID, at + 1)) {
    const start = markup.lastIndexOf('<', at)
    const tag = markup.slice(start + 1, markup.indexOf(' ', start))
    if (tag === 'form' || IS_TABLE_PART.has(tag)) atRisk.add(start)
  }
  return atRisk
}

/** Reports each component whose root tag the HTML parser will drop from this page, as it would then never start. */
export function reportDroppedRoots(page: Page): void {
  if (page.outline().every((text) => rootsAtRisk(text).size === 0)) return
  const markup = page.print()
  const atRisk = rootsAtRisk(markup)
  for (const misplaced of findMisplaced(markup)) {
    // A form is dropped only inside another. Elsewhere the parser moves it, and it starts.
    if (!atRisk.has(misplaced.start) || (misplaced.tag === 'form' && misplaced.holder !== 'form')) continue
    const message = `${describeMisplaced(misplaced)}, so the component that has it as its root cannot start. Change one of the two elements.`
    page.exchange.report(new LiVueError('view.invalid', message))
  }
}
