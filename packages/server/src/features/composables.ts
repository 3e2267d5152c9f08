import { isPrototypeKey, own, untag } from '../../../protocol/src/values.js'
import type { JsonObject } from '../../../protocol/src/wire.js'
import '../../../protocol/src/wire/composables.js'
import { LiVueError, describe } from '../errors.js'
import type { App } from '../kernel/app.js'
import { Attribute } from '../kernel/attribute.js'
import { defineAttribute } from '../kernel/decorator.js'
import type { Definition } from '../kernel/definition.js'
import { runOf, type Run } from '../kernel/run.js'
import { isPlainObject } from '../kernel/state/types.js'
import { CallRefusal } from '../kernel/update.js'

/** Calls a composable's method. */
async function membersOf(run: Run, method: string): Promise<Record<string, unknown>> {
  const members = await run.callComponent(method, [])
  if (isPlainObject(members)) return members
  const message = `${method}() gave ${describe(members)}. A composable returns a plain object of values and functions.`
  throw new LiVueError('composable.invalid', message)
}

class ComposableAttribute extends Attribute {
  override exposes = false
  override overrides = true

  constructor(readonly given?: string) {
    super()
  }

  /** `useAuth` is `auth`. */
  get namespace(): string {
    return this.given ?? this.name.replace(/^use([A-Z])/, (_, first: string) => first.toLowerCase())
  }

  explainMisplacement(): string | undefined {
    const { namespace } = this
    const isName = typeof namespace === 'string' && /^[a-z_]\w*$/i.test(namespace)
    return isName && namespace !== 'livue' && !isPrototypeKey(namespace)
      ? undefined
      : "its name must be one that a template can use, as in @Composable('auth')."
  }

  verify(definition: Definition): void {
    const { namespace } = this
    const others = definition.attributes(ComposableAttribute).filter((other) => other !== this)
    const taken = [
      ...definition.fields.keys(),
      ...definition.methods,
      ...others.map((other) => other.namespace),
    ]
    if (taken.includes(namespace)) {
      const message = `<${definition.name}> already uses the name "${namespace}". Give ${this.name}() another: @Composable('name').`
      throw new LiVueError('attribute.invalid', message)
    }
  }

  async dehydrate(): Promise<void> {
    const run = runOf(this.component)
    const { namespace } = this
    const values: JsonObject = {}
    const actions: Record<string, true> = {}
    for (const [key, member] of Object.entries(await membersOf(run, this.name))) {
      if (typeof member === 'function') actions[key] = true
      else if (member !== undefined) values[key] = run.app.types.encode(member, `${namespace}.${key}`)
    }
    run.printable[namespace] = untag(values)
    run.memo.composables = { ...run.memo.composables, [namespace]: values }
    run.memo.composableActions = { ...run.memo.composableActions, [namespace]: actions }
  }
}

/**
 * Gives the template an object of read-only values and of actions: what the method returns.
 * @example @Composable() useAuth() { return { name: this.context.user.name, signOut: () => { … } } }
 */
export const Composable = defineAttribute(ComposableAttribute, 'method')

/** Lets this request call `namespace.action`, if the snapshot listed it and the composable still returns it. */
function allow(run: Run, method: string): void {
  const [, namespace = '', action = ''] = /^(\w+)\.(.+)$/.exec(method) ?? []
  const attribute = run.definition.attributes(ComposableAttribute).find((one) => one.namespace === namespace)
  if (!attribute || !own(own(run.previous?.composableActions, namespace), action)) return
  let hasRun = false
  run.extraActions ??= new Map()
  run.extraActions.set(method, async (...params) => {
    const members = await membersOf(run, attribute.name)
    const member = own(members, action)
    if (typeof member === 'function') {
      hasRun = true
      return Reflect.apply(member, members, params) as unknown
    }
    // The second half of a double click, whose first half has withdrawn the action.
    if (hasRun) return undefined
    const message = `${attribute.name}() no longer gives the action "${action}".`
    // Earlier calls of this request have taken effect, and must not fail with this one.
    throw new CallRefusal(new LiVueError('action.unknown', message, 422))
  })
}

export function composables(app: App): void {
  app.steps.update.wrap(({ run, calls }, next) => {
    for (const { method } of calls) if (method.includes('.')) allow(run, method)
    return next()
  }, ComposableAttribute)
}
