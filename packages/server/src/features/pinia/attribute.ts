import '../../../../protocol/src/wire/pinia.js'
import { LiVueError } from '../../errors.js'
import { Attribute } from '../../kernel/attribute.js'
import { checkOptions } from '../../kernel/check-options.js'
import { defineAttribute } from '../../kernel/decorator.js'
import type { Definition } from '../../kernel/definition.js'
import { runOf } from '../../kernel/run.js'
import { isPlainObject } from '../../kernel/state/types.js'

export interface PiniaStoreOptions {
  /** The default is the field's name. */
  name?: string
  /** A global store is shared by all the components of a page. The default is `component`. */
  scope?: 'component' | 'global'
}

class PiniaStoreAttribute extends Attribute {
  override overrides = true
  readonly options: PiniaStoreOptions

  constructor(given: string | PiniaStoreOptions = {}) {
    super()
    this.options = typeof given === 'string' ? { name: given } : given
    checkOptions('@PiniaStore()', this.options, ['name', 'scope'])
    if (!/^(component|global)$/.test(this.options.scope ?? 'global'))
      throw new LiVueError('attribute.invalid', "@PiniaStore() needs a scope of 'component' or 'global'.")
  }

  get storeName(): string {
    return this.options.name ?? this.name
  }

  verify(definition: Definition): void {
    const fail = (problem: string): never => {
      throw new LiVueError(
        'attribute.invalid',
        `@PiniaStore() on "${this.name}" of <${definition.name}> ${problem}`,
      )
    }
    const field = definition.fields.get(this.name)
    if (field?.isGuarded || field?.isReadOnly)
      fail('needs a field that the browser may write. Keep guarded values in another field.')
    const stores = definition.attributes(PiniaStoreAttribute)
    if (stores.some((other) => other !== this && other.storeName === this.storeName))
      fail(`shares the name "${this.storeName}" with another store. Give each its own.`)
  }

  dehydrate(): void {
    if (!isPlainObject(this.getValue())) {
      const message = `@PiniaStore() needs "${this.name}" to be a plain object, such as { items: [] }.`
      throw new LiVueError('stores.invalid', message)
    }
    const { memo } = runOf(this.component)
    ;(memo.stores ??= []).push({
      name: this.storeName,
      scope: this.options.scope ?? 'component',
      field: this.name,
    })
  }
}

/**
 * Makes a field state that the browser also has as a Pinia store.
 * @example @PiniaStore() basket = { items: 0 }
 */
export const PiniaStore = defineAttribute(PiniaStoreAttribute, 'property')
