import { printQuery, withParam } from '../../../../protocol/src/query.js'
import { own, toPlain, untag } from '../../../../protocol/src/values.js'
import type { Json } from '../../../../protocol/src/wire.js'
import type { UrlParam } from '../../../../protocol/src/wire/url.js'
import { LiVueError } from '../../errors.js'
import type { App } from '../../kernel/app.js'
import { Attribute } from '../../kernel/attribute.js'
import { checkOptions } from '../../kernel/check-options.js'
import { defineAttribute } from '../../kernel/decorator.js'
import type { Definition } from '../../kernel/definition.js'
import type { Exchange } from '../../kernel/exchange.js'
import type { Run } from '../../kernel/run.js'
import { perClass } from '../../kernel/per-class.js'
import { readValue, parseQuery, type QueryNode } from './read.js'

export interface UrlOptions {
  /** The parameter's name. The default is the field's. */
  as?: string
  /** A change adds a history entry, so Back undoes it. */
  history?: boolean
  /** The parameter shows even when it is empty or has its default. */
  keep?: boolean
  /** A value that is left out of the address. */
  except?: unknown
  /** A value of the field's type, for when its default does not show it: `[0]`, or `[{ by: '', desc: false }]`. */
  example?: unknown
}

class UrlAttribute extends Attribute {
  override overrides = true
  readonly options: UrlOptions

  constructor(given: string | UrlOptions = {}) {
    super()
    this.options = typeof given === 'string' ? { as: given } : given
    const { as = 'name' } = checkOptions('@Url()', this.options, [
      'as',
      'history',
      'keep',
      'except',
      'example',
    ])
    if (typeof as !== 'string' || !/^(?!__proto__$)[^[\]]+$/.test(as))
      throw new LiVueError(
        'attribute.invalid',
        "@Url() needs a name with no brackets, as in @Url({ as: 'q' }).",
      )
  }

  get parameter(): string {
    return this.options.as ?? this.name
  }

  verify(definition: Definition): void {
    const fail = (problem: string): never => {
      throw new LiVueError(
        'attribute.conflict',
        `@Url() cannot stand on "${this.name}" of <${definition.name}>: ${problem}`,
      )
    }
    const field = definition.fields.get(this.name)
    if (field?.isGuarded || field?.isReadOnly)
      fail(
        'anyone can edit an address, and the browser may not set this field. Remove one of its attributes.',
      )
    const twin = definition
      .attributes(UrlAttribute)
      .find((other) => other !== this && other.parameter === this.parameter)
    if (twin)
      fail(`"${twin.name}" has the parameter "${this.parameter}" too. Give one another name with { as }.`)
  }
}

/**
 * Makes a field state that is read from the query string, and shown there when it changes.
 * @example @Url({ as: 'q', history: true }) search = ''
 */
export const Url = defineAttribute(UrlAttribute, 'property')

/** The fields that the address filled when the component was mounted. */
export const filledFromAddress = (): Set<string> => new Set()
const boundOf = perClass((definition) => definition.attributes(UrlAttribute))
const restoring = (): { isFromHistory?: true } => ({})
/** The browser sends the page's query in the update, as a referrer policy may keep it out of the Referer header. */
const sent = (): { query?: string; parsed?: Map<string, QueryNode> } => ({})

const pageQuery = (exchange: Exchange): URLSearchParams =>
  new URLSearchParams(exchange.local(sent).query ?? exchange.pageUrl.search)

/** Parsed once, however many components read it. */
const parsedQuery = (exchange: Exchange): Map<string, QueryNode> =>
  (exchange.local(sent).parsed ??= parseQuery(pageQuery(exchange)))

const plainOf = (run: Run, field: string): Json => untag(run.app.types.encode(run.get(field), field))

function bind(run: Run, { name, options, parameter }: UrlAttribute, isMounting: boolean): void {
  const before = isMounting ? undefined : own(run.previous?.urlParams, name)
  const { as, history: isPushed, keep, except, example } = options
  const param: UrlParam = {
    as,
    history: isPushed,
    keep,
    except: except === undefined ? undefined : toPlain(except),
    // A prop counts as the default, since a reload would give it again.
    default: before ? before.default : plainOf(run, name),
  }
  run.memo.urlParams = { ...run.memo.urlParams, [name]: param }

  const node = isMounting && parsedQuery(run.exchange).get(parameter)
  if (!node) return
  const samples = [run.defaultOf(name), example, ...(run.definition.fields.get(name)?.samples ?? [])]
  const value = readValue(node, run.get(name), samples, run.app.types)
  if (value === undefined) return
  run.set(name, value)
  run.local(filledFromAddress).add(name)
}

/** The page's query as it will be once the browser has this component's state, with these values put in. */
function queryOf(run: Run, values: Record<string, Json>): URLSearchParams {
  let query = pageQuery(run.exchange)
  for (const [field, param] of Object.entries(run.memo.urlParams ?? {}))
    query = withParam(query, param.as ?? field, param, own(values, field) ?? plainOf(run, field))
  return query
}

export interface FieldLink {
  /** A query, with its question mark. */
  url: string
  /** The field's parameter in it, or null if the value is left out. */
  shown: string | null
}

/** Makes links to this page with other numbers in one field. The rest of the query may be long, and is printed once. */
export function linksFor(run: Run, field: string): (value: number) => FieldLink {
  // No default equals NaN, so this always has the parameter, and in its position.
  const printed = printQuery(queryOf(run, { [field]: NaN }))
  const param = run.memo.urlParams?.[field]
  if (!param) return () => ({ url: `?${printed}`, shown: null })
  const name = param.as ?? field
  const alone = (value: number): URLSearchParams => withParam(new URLSearchParams(), name, param, value)
  const [before = '', after = ''] = `&${printed}&`.split(`&${printQuery(alone(NaN))}&`)
  return (value) => {
    const query = alone(value)
    const parts = [before.slice(1), printQuery(query), after.slice(0, -1)]
    return { url: `?${parts.filter(Boolean).join('&')}`, shown: query.get(name) }
  }
}

/**
 * Back and Forward restore several fields together. A hook that resets the page when the search changes
 * must not undo that.
 */
async function keepingOthers(run: Run, written: unknown, next: () => Promise<void>): Promise<void> {
  const others = Object.keys(run.memo.urlParams ?? {}).filter((field) => field !== written)
  const values = others.map((field) => run.get(field))
  await next()
  others.forEach((field, index) => run.set(field, values[index]))
}

export function url(app: App): void {
  app.hooks.on('run:filled', ({ run, isMounting }) => {
    for (const attribute of boundOf(run.definition)) bind(run, attribute, isMounting)
  })
  app.steps.update.wrap(({ run, request }, next) => {
    if (request.fromHistory === true) run.local(restoring).isFromHistory = true
    if (typeof request.query === 'string')
      Object.assign(run.exchange.local(sent), { query: request.query, parsed: undefined })
    return next()
  })
  app.steps.phase.wrap(
    ({ run, name, args }, next) =>
      name === 'updated' && run.local(restoring).isFromHistory ? keepingOthers(run, args[0], next) : next(),
    UrlAttribute,
  )
}
