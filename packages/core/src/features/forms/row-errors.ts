import { effectScope, watch } from 'vue'
import { copyFields, isRowPath, moveErrors, pathMover } from '../../../../protocol/src/rows.js'
import type { Json } from '../../../../protocol/src/wire.js'
import type {} from '../../../../protocol/src/wire/validation.js'
import type { Component, Runtime, Update } from '../../kernel/types.js'

/** Keeps one component's messages with their rows, between a reply and the next request. */
class RowErrors {
  /** For each row message of the snapshot, its key now. One whose row is gone is left out. */
  #keys = new Map<string, string>()
  /** The state that the messages' keys describe. */
  #layout: Json = {}

  constructor(readonly component: Component) {
    const scope = effectScope(true)
    scope.run(() => watch(this.#read, () => this.#follow()))
    component.onCleanup(() => scope.stop())
  }

  get #shown(): string[] {
    return Object.keys(this.component.errors).filter(isRowPath)
  }

  readonly #read = (): Json => copyFields(this.#shown, (field) => this.component.state[field])

  #follow(): void {
    const layout = this.#read()
    const move = pathMover(this.#layout, layout)
    moveErrors(this.component.errors, this.#shown, move)
    for (const [given, key] of this.#keys) {
      const moved = move(key)
      if (moved === undefined) this.#keys.delete(given)
      else this.#keys.set(given, moved)
    }
    this.#layout = layout
  }

  /** A reply's keys describe the server's rows, and the user may have moved rows since the request left. */
  onReply(update?: Update): void {
    const { memo, confirmed } = this.component
    const { errors = {}, rejected } = memo.value
    const given = Object.keys(errors).filter(isRowPath)
    this.#keys = new Map(given.map((key) => [key, key]))
    this.#layout = copyFields(given, (field) =>
      rejected?.includes(field) ? update?.sent[field] : confirmed.value[field],
    )
    this.#follow()
  }

  onRequest({ request }: Update): void {
    this.#follow()
    request.rowErrors = Object.fromEntries([...this.#keys].filter(([, key]) => this.component.errors[key]))
  }
}

/** Messages follow their rows when the browser adds, removes or reorders them, and the server is told where they went. */
export function rowErrors(runtime: Runtime): void {
  const followers = new WeakMap<Component, RowErrors>()
  const hasRowErrors = ({ memo, dialect }: Component): boolean =>
    dialect.keepsValidationErrors && Object.keys(memo.value.errors ?? {}).some(isRowPath)

  function onReply({ component, update }: { component: Component; update?: Update }): void {
    if (hasRowErrors(component) && !followers.has(component))
      followers.set(component, new RowErrors(component))
    followers.get(component)?.onReply(update)
  }
  for (const component of runtime.components) onReply({ component })
  runtime.hooks.on('reply:received', onReply)
  runtime.hooks.on('update:sending', (update) => {
    if (hasRowErrors(update.component)) followers.get(update.component)?.onRequest(update)
  })
}
