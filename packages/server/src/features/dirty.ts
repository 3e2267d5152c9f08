import { isSame, own } from '../../../protocol/src/values.js'
import type { JsonObject } from '../../../protocol/src/wire.js'
import { LiVueError } from '../errors.js'
import type { App } from '../kernel/app.js'
import { Attribute } from '../kernel/attribute.js'
import { checkOptions } from '../kernel/check-options.js'
import { checkMixable, type Extended, type Mixable } from '../kernel/component.js'
import { defineAttribute } from '../kernel/decorator.js'
import { runOf, type Run } from '../kernel/run.js'
import { encodeState } from '../kernel/state/encode.js'

declare module '../../../protocol/src/wire.js' {
  interface Memo {
    /** The original values of the fields that are dirty, encrypted, as some may be guarded. */
    originals?: string
  }
}

export interface DirtyTrackingOptions {
  /** Fields stay dirty until `markClean()`. By default an action that succeeds makes them clean. */
  manual?: boolean
}

export interface DirtyTracking {
  /** Whether any field, or any of these, differs from its original. */
  isDirty(...fields: string[]): boolean
  isClean(...fields: string[]): boolean
  /** The fields that differ, with their new values. */
  getDirty(): Partial<this>
  getOriginal(): Partial<this>
  getOriginal<Field extends keyof this & string>(field: Field): this[Field]
  /** Takes the present values, of these fields or of all, for the originals. */
  markClean(...fields: string[]): void
}

const stateOf = (run: Run): JsonObject => ({ ...encodeState(run, 'public'), ...encodeState(run, 'guarded') })
const purposeOf = (run: Run): string => `originals\n${run.id}`

/** Nothing is dirty until `mount()` has filled the state. */
const tracked = (): { originals?: JsonObject } => ({})
const originalsOf = (run: Run): JsonObject => run.local(tracked).originals ?? stateOf(run)

function fieldsOf(run: Run, named: string[]): string[] {
  const all = [...run.definition.fields.keys()]
  const unknown = named.find((field) => !all.includes(field))
  if (unknown === undefined) return named.length > 0 ? named : all
  throw new LiVueError(
    'state.untracked',
    `"${unknown}" is not state, so it has no original. The fields are: ${all.join(', ')}.`,
  )
}

function dirtyFields(run: Run, named: string[] = []): string[] {
  const originals = originalsOf(run)
  return fieldsOf(run, named).filter(
    (field) => !isSame(run.app.types.encode(run.get(field), field), originals[field]),
  )
}

function markClean(run: Run, named: string[] = []): void {
  const { originals } = run.local(tracked)
  for (const field of fieldsOf(run, named))
    if (originals) originals[field] = run.app.types.encode(run.get(field), field)
}

class TracksChangesAttribute extends Attribute {
  override overrides = true

  constructor(readonly options: DirtyTrackingOptions) {
    super()
  }

  called(): void {
    const run = runOf(this.component)
    // An action that ends with validation messages has not saved the form.
    if (!this.options.manual && Object.keys(run.errors).length === 0) markClean(run)
  }
}

const TracksChanges = defineAttribute(TracksChangesAttribute, 'class')

/**
 * Gives a component `isDirty()`, `getDirty()`, `getOriginal()` and their kin.
 * @example class Profile extends WithDirtyTracking(Component) { … }
 */
export function WithDirtyTracking<Base extends Mixable>(
  Base: Base,
  options: DirtyTrackingOptions = {},
): Extended<Base, DirtyTracking> {
  checkMixable('WithDirtyTracking', Base)
  checkOptions('WithDirtyTracking()', options, ['manual'])

  @TracksChanges(options)
  abstract class Tracking extends (Base as Mixable) {
    isDirty(...fields: string[]): boolean {
      return dirtyFields(runOf(this), fields).length > 0
    }

    isClean(...fields: string[]): boolean {
      return !this.isDirty(...fields)
    }

    getDirty(): Record<string, unknown> {
      const run = runOf(this)
      return Object.fromEntries(dirtyFields(run).map((field) => [field, run.get(field)]))
    }

    getOriginal(field?: string): unknown {
      const run = runOf(this)
      const originals = originalsOf(run)
      const entries = fieldsOf(run, field === undefined ? [] : [field]).map(
        (name) => [name, run.app.types.decode(own(originals, name) ?? null)] as const,
      )
      return field === undefined ? Object.fromEntries(entries) : entries[0]?.[1]
    }

    markClean(...fields: string[]): void {
      markClean(runOf(this), fields)
    }
  }
  return Tracking as unknown as Extended<Base, DirtyTracking>
}

const isTracked = (run: Run): boolean =>
  run.attributes.some((attribute) => attribute instanceof TracksChangesAttribute)

function keepOriginals(run: Run): void {
  const originals = (run.local(tracked).originals ??= stateOf(run))
  const changed = dirtyFields(run).map((field) => [field, originals[field]])
  if (changed.length > 0)
    run.memo.originals = run.app.keys.encrypt(purposeOf(run), JSON.stringify(Object.fromEntries(changed)))
}

export function dirty(app: App): void {
  app.hooks.on('run:filled', ({ run, isMounting }) => {
    if (isMounting || !isTracked(run)) return
    const sealed = run.previous?.originals
    const earlier = JSON.parse((sealed && app.keys.decrypt(purposeOf(run), sealed)) || '{}') as JsonObject
    run.local(tracked).originals = { ...stateOf(run), ...earlier }
  })
  app.steps.phase.wrap(
    ({ run, name }, next) =>
      name === 'mount' || name === 'dehydrate' ? next().then(() => keepOriginals(run)) : next(),
    TracksChangesAttribute,
  )
}
