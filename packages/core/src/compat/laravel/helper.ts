import { effectScope, reactive, watchSyncEffect } from 'vue'
import { askToConfirm } from '../../features/confirm.js'
import type { Component, Runtime } from '../../kernel/types.js'
import { isLaravel } from './is-laravel.js'

type Flags = Record<string, true>

/** JavaScript and Vue look for the other names to learn what kind of object they have. */
const METHOD_NAME = /^(?!then$|toJSON$)[a-z]/i

/** Runs `work` with its flag set, unless the flag is set already. */
async function runOnce(flags: Flags, name: string, work: () => Promise<unknown>): Promise<unknown> {
  if (flags[name] === true) return undefined
  flags[name] = true
  return work().finally(() => delete flags[name])
}

const isSet = (flags: Flags, name?: string): boolean =>
  name ? flags[name] === true : Object.keys(flags).length > 0

/** The methods that are queued or under way. */
function trackCalls(component: Component): Flags {
  const flags = reactive<Flags>({})
  let before: string[] = []
  // A scope of its own, as the helper outlives the Vue instance that first asks for it.
  const scope = effectScope(true)
  scope.run(() =>
    watchSyncEffect(() => {
      const methods = [...component.pending].flatMap(({ method }) => method ?? [])
      for (const method of before) if (!methods.includes(method)) delete flags[method]
      for (const method of (before = methods)) flags[method] = true
    }),
  )
  component.onCleanup(() => scope.stop())
  return flags
}

function extend(component: Component): void {
  const { helper, runtime } = component
  const [actionTargets, formTargets] = [reactive<Flags>({}), reactive<Flags>({})]
  let loadingTargets: Flags | undefined
  // Without a method after the name, this is our own form: `runAction(method, ...params)`.
  const runAction = (name: string, ...rest: unknown[]): Promise<unknown> =>
    runOnce(actionTargets, name, () =>
      typeof rest[0] === 'string'
        ? component.call(rest[0], [{ name, ...(rest[1] as object) }])
        : helper.call(name, ...rest),
    )
  Object.assign(helper, {
    actionTargets,
    formTargets,
    runAction,
    runActionWithConfirm: async (name: string, method: string, message?: string, data?: object) =>
      !isSet(actionTargets, name) && (await askToConfirm(runtime, { message }))
        ? runAction(name, method, data)
        : undefined,
    runFormSubmit: (form: string, method = form, params: unknown[] = []) =>
      runOnce(formTargets, form, () => helper.call(method, params)),
    isCallingAction: (name?: string) => isSet(actionTargets, name),
    isSubmittingForm: (form?: string) => isSet(formTargets, form),
  })
  Object.defineProperties(helper, {
    loadingTargets: { get: () => (loadingTargets ??= trackCalls(component)) },
    // The package's `getByName` and hooks give `{ id, name, state, livue }`. With these, the helper is that too.
    id: { value: component.id },
    name: { value: component.name },
    livue: { value: helper },
  })
  const serverMethods: ProxyHandler<object> = {
    get: (base, name) =>
      typeof name === 'string' && !(name in base) && METHOD_NAME.test(name)
        ? (...params: unknown[]) => component.call(name, params)
        : (Reflect.get(base, name) as unknown),
  }
  Object.setPrototypeOf(helper, new Proxy({}, serverMethods))
}

/** Gives a Laravel component's `livue` object the package's signatures, where they differ from ours. */
export function packageHelper({ hooks }: Runtime): void {
  hooks.on('helper:created', (component) => isLaravel(component) && extend(component))
}
