import { LiVueError } from '../../kernel/errors.js'
import type { Arrival } from '../../kernel/types.js'
import { show, type PlainView } from '../html/view.js'
import { withFragments } from './markup.js'

/** Shows the markup in one of Laravel's replies: the whole view, or named parts of it. */
export function showReply({ component, reply: { html, fragments, renderError } }: Arrival): void {
  if (component.dialect.splitsViews) return
  if (fragments && html === undefined) {
    html = withFragments((component.view.value as PlainView).html, fragments)
    // The part is new to this page, so only the whole view can say where it goes.
    if (html === undefined) void component.call(null)
  }
  if (html !== undefined) show(component, html)
  if (renderError) {
    const reason = renderError === true ? "See the server's log." : renderError
    throw new LiVueError('render.failed', `The server could not render <${component.name}>. ${reason}`)
  }
}
