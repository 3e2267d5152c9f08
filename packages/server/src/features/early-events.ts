import { Mark } from '../../../protocol/src/wire.js'
import { EARLY_EVENTS, GESTURES, GUARDED, HELD_FORM } from '../../../protocol/src/wire/early-events.js'
import type { App } from '../kernel/app.js'
import type { Page } from '../kernel/page.js'
import type { Rendered } from '../kernel/render.js'
import { isFullLoad } from '../support/full-load.js'
import type { SplitTemplate } from '../view/compile/split-template.js'
import { memoize } from '../view/memoize.js'

const REGION = /\sx-data[\s>=]/
const TAKES_INPUT = /<(form|input|select|textarea|button)\b|[@:-]click|\scontenteditable\b/i

// The parts of a script that runs before the body is parsed. A page gets only those that it needs, and an
// in-app visit may run one a second time. Every page pays for their bytes, so names are short: `s` is the
// `EarlyEvents`, `e` an event and `t` its target. `on` listens until start-up.
const COMMON = `
let s=self.${EARLY_EVENTS}??={held:new Map,touched:new Set},
on=(n,f)=>addEventListener(n,e=>s.isStarted||f(e,e.target),!0),
hold=(e,t)=>{e.preventDefault();e.stopImmediatePropagation();s.held.set(t,[e,e.composedPath()])};`

/** Elements whose click has a default action, each with a pattern that finds it in a page's markup. */
const NATIVE: [RegExp, selector: string][] = [
  [/<a(rea)?\s/i, '[href]:not([href="#"],use)'],
  [/<input\b/i, 'input:not([type=button])'],
  [/<form\b/i, ':is(form button,[form]):not([type=button])'],
  [/<(label|select|textarea|summary|audio|video)\b/i, 'label,select,textarea,summary,[controls]'],
  [/\s(popovertarget|commandfor)=/i, '[popovertarget],[commandfor]'],
]

/** Holds a click in a component or a region, unless the browser has something to do for it. */
function clicksOn(page: Page): string {
  const started = `[${Mark.id}]${page.mentions(REGION) ? ',[x-data]' : ''}`
  const native = NATIVE.flatMap(([sign, selector]) => (page.mentions(sign) ? selector : [])).join()
  return `on("click",(e,t)=>e.isTrusted&&t.closest?.("${started}")&&${native && `!t.closest('${native}')&&`}hold(e,t));`
}

/** Holds the submit of a marked form, or of one with a listener in a page that could not be marked. */
const SUBMITS = `
s.forms??=new Set;addEventListener("submit",e=>{let t=e.target;if(s.forms.has(t)||t.getAttributeNames().some(n=>
n=="${HELD_FORM}"||!s.isStarted&&/^(@|[xv]-(on:)?)submit/.test(n)))hold(e,t)},!0);`

/** Notes which controls the user has touched, and which a script has filled. */
const TOUCHES = `
for(let n of${JSON.stringify([...GESTURES, 'input'])})on(n,(e,t)=>
e.servedControl||n=="input"&&e.isTrusted||s.touched.add(t));`

/** Notes Enter in a field whose handlers are not there yet. A submit that follows from it is held as any other. */
const ENTER = `
for(let n of["keydown","keyup"])on(n,(e,t)=>e.key=="Enter"&&!e.isComposing&&t.localName=="input"&&!s.isLive?.(t)&&
(n=="keyup"?s.held.get(t)?.push(e):s.held.set(t,[e,e.composedPath()])));`

const EDITS = `
on("input",(e,t)=>t.isContentEditable&&!s.isLive?.(t)&&(s.edited??=new Set).add(t));`

/** A page with no component may be Alpine's, and never get the runtime. It then gets back what was held. */
const GIVE_UP = `
addEventListener("load",()=>{if(self.LiVue)return;s.isStarted=!0;
for(let f of document.querySelectorAll("[${HELD_FORM}]")){
f.getAttribute("${HELD_FORM}")=="${GUARDED}"&&f.removeAttribute("method");f.removeAttribute("${HELD_FORM}")}
for(let[t,[e]]of s.held)e.type=="submit"&&!e.submitter?t.requestSubmit():e.key||(e.submitter??t).click?.();s.held.clear()});`

const keyEventsOf = memoize(({ members }: SplitTemplate) => members.match(/key(down|up|press)/i) ?? [])

const listensToKeys = ({ templates, children }: Rendered): boolean =>
  [...templates.values()].some((template) => keyEventsOf(template).length > 0) ||
  [...children.values()].some(listensToKeys)

function addScript(page: Page): void {
  const { app, request } = page.exchange
  const hasComponents = page.roots.length > 0
  // Without the runtime, nothing would ever release a submit.
  if (!hasComponents && (app.options.injectAssets === false || !page.mentions(REGION))) return
  if (!hasComponents && !page.mentions(TAKES_INPUT)) return
  const hasForm = page.mentions(/<form\b/i)
  page.holdsPlainForms = hasForm && isFullLoad(request)
  const parts = [
    COMMON,
    hasForm && SUBMITS,
    page.mentions(/<(input|select|textarea)\b/i) && TOUCHES,
    (page.roots.some(listensToKeys) || page.mentions(/[@:]key(down|up|press)/)) && ENTER,
    page.mentions(/\scontenteditable\b/i) && EDITS,
    clicksOn(page),
    !hasComponents && GIVE_UP,
  ]
  const code = parts.filter(Boolean).join('').replaceAll('\n', '')
  page.fill(`<script${page.nonceAttribute}>{${code}}</script>`, 'head')
}

/** Keeps what the user does with a page's forms and buttons before the runtime has started. */
export function earlyEvents(app: App): void {
  app.hooks.on('page:rendered', addScript)
}
