import '../../../core/src/shared/wire/call-modes.js'
import { ValidationError } from '../errors.js'
import type { App } from '../kernel/app.js'
import { Attribute } from '../kernel/attribute.js'
import { defineAttribute } from '../kernel/decorator.js'
import type { Run } from '../kernel/run.js'
import { addClassMemo } from './class-memo.js'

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

export function callModes(app: App): void {
  addClassMemo(app, (definition) => {
    const jsonMethods = [...new Set(definition.attributes(JsonAttribute).map(({ name }) => name))]
    return {
      jsonMethods: jsonMethods.length > 0 ? jsonMethods : undefined,
      isolate: definition.attributes(IsolateAttribute).length > 0 || undefined,
    }
  })

  app.steps.update.wrap(async ({ run, calls, request }, next) => {
    const isRenderless = calls.every(
      ({ method }) => run.definition.attributes(RenderlessAttribute, method).length > 0,
    )
    if (calls.length > 0 && isRenderless && !request.render) run.skipsRender = true
    const reply = await next()
    // The method was not called, as a field's text did not fit its type. Its caller must not take that for an answer.
    const { rejected } = run.memo
    if (rejected && calls.some(({ method }) => isJson(run, method))) {
      const errors = Object.entries(run.errors).filter(([path]) =>
        rejected.includes(path.split('.')[0] ?? ''),
      )
      throw new ValidationError(Object.fromEntries(errors))
    }
    return reply
  })

  app.steps.call.wrap((call, next) => {
    if (isJson(call.run, call.method)) call.rejectsInvalid = true
    return next()
  })
}
