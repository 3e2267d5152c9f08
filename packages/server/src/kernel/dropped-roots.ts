import { Mark } from '../../../protocol/src/wire.js'
import { LiVueError } from '../errors.js'
import { describeMisplaced, findMisplaced } from '../view/paint/misplaced.js'
import { IS_TABLE_PART } from '../view/paint/parser-rules.js'
import type { Exchange } from './exchange.js'

const ID = ` ${Mark.id}="`

/** Reports each component whose root tag the HTML parser will drop from this page, as it would then never start. */
export function reportDroppedRoots(exchange: Exchange, page: string): void {
  const atRisk = new Set<number>()
  for (let at = page.indexOf(ID); at !== -1; at = page.indexOf(ID, at + 1)) {
    const start = page.lastIndexOf('<', at)
    const tag = page.slice(start + 1, page.indexOf(' ', start))
    if (tag === 'form' || IS_TABLE_PART.has(tag)) atRisk.add(start)
  }
  if (atRisk.size === 0) return
  for (const misplaced of findMisplaced(page)) {
    // A form is dropped only inside another. Elsewhere the parser moves it, and it starts.
    if (!atRisk.has(misplaced.start) || (misplaced.tag === 'form' && misplaced.holder !== 'form')) continue
    const message = `${describeMisplaced(misplaced)}, so the component that has it as its root cannot start. Change one of the two elements.`
    exchange.report(new LiVueError('view.invalid', message))
  }
}
