import { EARLY_EVENTS, GESTURES, HELD_FORM } from '../../../protocol/src/wire/early-events.js'
import type { App } from '../kernel/app.js'

const CONTROL = /<(form|input|select|textarea)\b/i

// Runs before the body is parsed. It holds the submits of marked forms, and until start-up those of plain HTML
// forms with a handler. It also notes which controls the user has touched, and which a script has filled.
const SCRIPT = `if(!self.${EARLY_EVENTS}){
const early=self.${EARLY_EVENTS}={submits:new Map,touched:new Set},on=(type,listener)=>addEventListener(type,listener,true);
on("submit",e=>{
if(!e.target.getAttributeNames().some(name=>name=="${HELD_FORM}"||!early.isStarted&&/^(@|[xv]-(on:)?)submit/.test(name)))return;
e.preventDefault();e.stopImmediatePropagation();early.submits.set(e.target,e.submitter)});
for(const type of ${JSON.stringify([...GESTURES, 'input'])})on(type,e=>{
if(!early.isStarted&&(type!="input"||!e.isTrusted&&!e.servedControl))early.touched.add(e.target)})}`.replaceAll(
  '\n',
  '',
)

/** Keeps what the user does with a page's forms before the runtime has started. */
export function earlyEvents(app: App): void {
  app.hooks.on('page:rendered', (page) => {
    const mentions = (pattern: RegExp): boolean =>
      page.markup.pieces.some((piece) => typeof piece === 'string' && pattern.test(piece))
    // Without the runtime, nothing would ever release a submit.
    const hasRuntime =
      page.roots.length > 0 || (app.options.injectAssets !== false && mentions(/\sx-data[\s>=]/))
    if (hasRuntime && mentions(CONTROL)) page.fill(`<script${page.nonceAttribute}>${SCRIPT}</script>`, 'head')
  })
}
