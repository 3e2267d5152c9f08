// A form's handler may stand in a nested view, a child, a slot or a Vue component. So which forms must wait
// for start-up is decided from the page's finished markup.
import { CALLABLE } from '../../../protocol/src/syntax/listeners.js'
import { Mark } from '../../../protocol/src/wire.js'
import { GUARDED, HELD_FORM } from '../../../protocol/src/wire/early-events.js'
import { isVoidTag } from './vue-internals.js'

/** The first paint's note of an element's `SubmitRole`. It never reaches the browser. */
export const SUBMIT_MARK = 'data-livue-submit'

/**
 * Strongest first. `takes`: a listener can keep the browser from submitting. `click`: the same, if the element is a
 * submit button. `hears`: a listener runs, and the browser submits too. `none`: a view's form with no listener.
 */
const ROLES = ['takes', 'click', 'hears', 'none'] as const
export type SubmitRole = (typeof ROLES)[number]

export const strongest = (roles: (SubmitRole | undefined)[]): SubmitRole | undefined =>
  ROLES.find((role) => roles.includes(role))

export const isSubmitType = (type = ''): boolean => /^(submit|image)$/i.test(type)

const NOT_A_KEY = /^(prevent|stop|self|once|capture|exact)$/

export function roleOfListener(event: string, modifiers: string[], code: string): SubmitRole | undefined {
  const prevents = modifiers.includes('prevent') || code.includes('preventDefault')
  if (event === 'submit')
    return prevents || code.includes('$event') || CALLABLE.test(code) ? 'takes' : 'hears'
  if (!prevents || modifiers.some((name) => /^(window|document|outside)$/.test(name))) return undefined
  if (event === 'click') return 'click'
  const isForEnter = modifiers.includes('enter') || modifiers.every((name) => NOT_A_KEY.test(name))
  return /^key(down|press)$/.test(event) && isForEnter ? 'takes' : undefined
}

/** What `unsafeHtml` gave, a comment, raw text, or a tag. Each may be cut off, so that no match starts over. */
const TOKEN = new RegExp(
  `<!--(${Mark.unsafe}\\S*?)-->[^]*?(?:<!--/\\1-->|$)|<!--[^]*?(?:-->|$)|<(script|style|title)\\b[^]*?(?:</\\2|$)` +
    `|<(/?)([a-z][^\\s/>]*)((?:="[^"]*"?|='[^']*'?|[^>])*)>?`,
  'gi',
)
const ATTRIBUTE = /([^\s/=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S*)))?/g
const ALL_MARKS = new RegExp(` ${SUBMIT_MARK}="\\w+"`, 'g')
/** Attributes that can give a tag a role. Most tags have none, and are not read further. */
const MAY_HAVE_ROLE = new RegExp(`${SUBMIT_MARK}|${Mark.painted}|@|[xv]-(on:|submit)`)

type Attributes = Map<string, string>

const readAttributes = (text: string): Attributes =>
  new Map(
    Array.from(text.matchAll(ATTRIBUTE), ([, name = '', double, single, bare]) => [
      name.toLowerCase(),
      double ?? single ?? bare ?? '',
    ]),
  )

/** The roles of listeners that stand in the markup, as those of an `x-data` region do. */
const writtenRoles = (attributes: Attributes): (SubmitRole | undefined)[] =>
  [...attributes].map(([name, code]) => {
    if (/^[xv]-submit\b/.test(name)) return 'takes'
    const [event, ...modifiers] = /^(?:@|[xv]-on:)(.*)/.exec(name)?.[1]?.split('.') ?? []
    return event ? roleOfListener(event, modifiers, code) : undefined
  })

function roleOf(tag: string, attributes: Attributes, readsListeners: boolean): SubmitRole | undefined {
  const type = attributes.get('type')
  const submits = isSubmitType(type) || (tag === 'button' && !/^(button|reset)$/i.test(type ?? ''))
  const roles = [
    attributes.get(SUBMIT_MARK) as SubmitRole,
    ...(readsListeners ? writtenRoles(attributes) : []),
  ]
  return strongest(roles.map((role) => (role !== 'click' ? role : submits ? 'takes' : undefined)))
}

const hasDestination = (form: Attributes): boolean =>
  [...form].some(([name, value]) => /^(:|[xv]-bind:)?(action|method)$/.test(name) && !/^#?$/.test(value))

interface Form {
  /** Where attributes can be added. */
  offset: number
  attributes: Attributes
  roles: (SubmitRole | undefined)[]
}

/** An open element that bears on the forms inside it. `depth` counts the open tags of its name. */
interface Ancestor {
  tag: string
  depth: number
  role?: SubmitRole
  hasVueComponents: boolean
}

function findForms(markup: string, readsListeners: boolean): Form[] {
  const forms: Form[] = []
  const rolesByFormId = new Map<string, SubmitRole>()
  let ancestors: Ancestor[] = []
  let open: Form | undefined
  // Past the last form, only a control with a `form` attribute matters.
  const end = Math.max(markup.lastIndexOf('<form'), markup.lastIndexOf(' form='))
  for (const { 3: slash, 4: name, 5: text = '', index } of markup.matchAll(TOKEN)) {
    if (index > end && !open) break
    if (!name) continue
    const tag = name.toLowerCase()
    for (const ancestor of ancestors) if (ancestor.tag === tag) ancestor.depth += slash ? -1 : 1
    if (slash) {
      if (ancestors.length > 0) ancestors = ancestors.filter(({ depth }) => depth > 0)
      if (tag === 'form') open = undefined
      continue
    }
    if (tag !== 'form' && !MAY_HAVE_ROLE.test(text)) continue
    const attributes = readAttributes(text)
    const role = roleOf(tag, attributes, readsListeners)
    const hasVueComponents = attributes.has(Mark.painted)
    const formId = attributes.get('form')
    if (tag === 'form') {
      // A Vue component's own listeners cannot be seen, and its form is rarely meant for the browser to submit.
      const isLibrarys = !role && (hasVueComponents || ancestors.some((one) => one.hasVueComponents))
      const roles = [isLibrarys ? 'takes' : role, ...ancestors.map((one) => one.role)]
      forms.push((open = { offset: index + '<form'.length, attributes, roles }))
    } else if (role && formId) rolesByFormId.set(formId, role)
    else if (open) open.roles.push(role)
    else if ((role || hasVueComponents) && !isVoidTag(tag))
      ancestors.push({ tag, depth: 1, role, hasVueComponents })
  }
  for (const { attributes, roles } of forms) roles.push(rolesByFormId.get(attributes.get('id') ?? ''))
  return forms
}

function marksFor({ attributes, roles }: Form): string {
  const role = strongest(roles)
  if (!role || attributes.has(HELD_FORM)) return ''
  if (hasDestination(attributes)) return role === 'none' ? '' : ` ${HELD_FORM}=""`
  return role === 'takes' ? ` method="dialog" ${HELD_FORM}="${GUARDED}"` : ` ${HELD_FORM}=""`
}

/** False if `holdForms` would leave this markup as it is. */
export const needsHolding = (markup: string): boolean =>
  markup.includes('<form') || markup.includes(SUBMIT_MARK)

/**
 * Marks the forms whose submit must wait for start-up. One that only a handler submits also gets the method
 * `dialog`, which sends nothing. Otherwise a browser with scripts off would put its values in the address.
 * With `readsListeners`, listeners that are written in the markup count too.
 */
export function holdForms(markup: string, readsListeners = false): string {
  let [held, from] = ['', 0]
  for (const form of markup.includes('<form') ? findForms(markup, readsListeners) : []) {
    held += markup.slice(from, form.offset) + marksFor(form)
    from = form.offset
  }
  held += markup.slice(from)
  return held.includes(SUBMIT_MARK) ? held.replace(ALL_MARKS, '') : held
}
