import type { Reply } from '../../../protocol/src/wire.js'
import '../../../protocol/src/wire/call-modes.js'
import { ValidationError } from '../errors.js'
import type { App } from '../kernel/app.js'
import { Attribute } from '../kernel/attribute.js'
import { defineAttribute } from '../kernel/decorator.js'
import type { Run } from '../kernel/run.js'
import { addClassMemo } from '../support/class-memo.js'
import { perClass } from '../kernel/per-class.js'

class RenderlessAttribute extends Attribute {}
class JsonAttribute extends RenderlessAttribute {}
class IsolateAttribute extends Attribute {}

/** An action whose reply carries state but no view, so `render()` does not run. */
export const Renderless = defineAttribute(RenderlessAttribute, 'method')

/**
 * An action that answers a question. It goes in a request of its own without waiting for others,
 * renders nothing, and its validation errors reject the call and stay out of `$errors`.
 */
export const Json = defineAttribute(JsonAttribute, 'method')

/** Keeps a slow component's requests apart, so that they hold up no other component's. */
export const Isolate = defineAttribute(IsolateAttribute, 'class')

const isJson = (run: Run, method: string): boolean => run.memo.jsonMethods?.includes(method) ?? false

const renderlessOf = perClass(
  (definition) => new Set(definition.attributes(RenderlessAttribute).map(({ name }) => name)),
)

/** A rejected write skips the call. The update must then fail, or the caller would take `undefined` for the result. */
async function answerJson(run: Run, next: () => Promise<Reply>): Promise<Reply> {
  const reply = await next()
  const { rejected } = run.memo
  if (!rejected) return reply
  const errors = Object.entries(run.errors).filter(([path]) => rejected.includes(path.split('.')[0] ?? ''))
  throw new ValidationError(Object.fromEntries(errors))
}

export function callModes(app: App): void {
  addClassMemo(app, (definition) => {
    const jsonMethods = [...new Set(definition.attributes(JsonAttribute).map(({ name }) => name))]
    return {
      jsonMethods: jsonMethods.length > 0 ? jsonMethods : undefined,
      isolate: definition.attributes(IsolateAttribute).length > 0 || undefined,
    }
  })

  app.steps.update.wrap(({ run, calls, request }, next) => {
    const renderless = renderlessOf(run.definition)
    if (!calls.some(({ method }) => renderless.has(method))) return next()
    if (!request.render && calls.every(({ method }) => renderless.has(method))) run.skipsRender = true
    return calls.some(({ method }) => isJson(run, method)) ? answerJson(run, next) : next()
  }, RenderlessAttribute)

  app.steps.call.wrap((call, next) => {
    if (isJson(call.run, call.method)) call.rejectsInvalid = true
    return next()
  }, JsonAttribute)
}
