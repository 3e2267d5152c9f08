import { Mark } from '../../../protocol/src/wire.js'
import { EARLY_EVENTS, GESTURES, GUARDED, HELD_FORM } from '../../../protocol/src/wire/early-events.js'
import type { App } from '../kernel/app.js'
import type { Page } from '../kernel/page.js'
import type { Rendered } from '../kernel/render.js'
import { isFullLoad } from '../support/full-load.js'
import type { SplitTemplate } from '../view/compile/split-template.js'
import { memoize } from '../view/memoize.js'

// The parts of a script that runs before the body is parsed. A page gets only those that it needs, and an
// in-app visit may run one a second time. Every page pays for their bytes, so `s` is the `EarlyEvents`.
const COMMON = `
let s=self.${EARLY_EVENTS}??={held:new Map,forms:new Set,touched:new Set},
on=(t,f)=>addEventListener(t,e=>f(e,e.target),!0),
hold=(e,t)=>{e.preventDefault();e.stopImmediatePropagation();s.held.set(t,[e,e.composedPath()])};`

/** Holds a click on a button or on plain content. The browser keeps those that do something without a script. */
const CLICKS = `
on("click",(e,t)=>{if(s.isStarted||!e.isTrusted||!t.closest?.("[${Mark.id}],[x-data]"))return;
let c=t.closest("a[href],button,input,label,select,textarea,summary,[controls]");
if(!c||c.matches(':is(button,[type=button],[href="#"]):not([popovertarget],[commandfor])')&&(!c.form||c.type=="button"))
hold(e,c??t)});`

/** Holds the submit of a marked form, or of one with a listener in a page that could not be marked. */
const SUBMITS = `
on("submit",(e,t)=>(s.forms.has(t)||t.getAttributeNames().some(n=>
n=="${HELD_FORM}"||!s.isStarted&&/^(@|[xv]-(on:)?)submit/.test(n)))&&hold(e,t));`

/** Notes which controls the user has touched, and which a script has filled. */
const TOUCHES = `
for(let n of${JSON.stringify([...GESTURES, 'input'])})on(n,(e,t)=>
s.isStarted||e.servedControl||n=="input"&&e.isTrusted||s.touched.add(t));`

/** Notes Enter in a field. A submit that follows from it is held as any other. */
const ENTER = `
on("keydown",(e,t)=>s.isStarted||e.key=="Enter"&&!e.isComposing&&t.localName=="input"&&s.held.set(t,[e,e.composedPath()]));`

const EDITS = `
on("input",(e,t)=>s.isStarted||t.isContentEditable&&(s.edited??=new Set).add(t));`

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
  if (!hasComponents && (app.options.injectAssets === false || !page.mentions(/\sx-data[\s>=]/))) return
  const hasForm = page.mentions(/<form\b/i)
  page.holdsPlainForms = hasForm && isFullLoad(request)
  const parts = [
    COMMON,
    hasForm && SUBMITS,
    page.mentions(/<(input|select|textarea)\b/i) && TOUCHES,
    (page.roots.some(listensToKeys) || page.mentions(/[@:]key(down|up|press)/)) && ENTER,
    page.mentions(/\scontenteditable\b/i) && EDITS,
    CLICKS,
    !hasComponents && GIVE_UP,
  ]
  const code = parts.filter(Boolean).join('').replaceAll('\n', '')
  page.fill(`<script${page.nonceAttribute}>{${code}}</script>`, 'head')
}

/** Keeps what the user does with a page's forms and buttons before the runtime has started. */
export function earlyEvents(app: App): void {
  app.hooks.on('page:rendered', addScript)
}
