import { Attribute } from '../../kernel/attribute.js'
import { defineAttribute } from '../../kernel/decorator.js'
import type { Definition } from '../../kernel/definition.js'

export class ReactiveAttribute extends Attribute {
  declare(definition: Definition): void {
    const field = definition.fields.get(this.name)
    if (field && definition.attributes(ModelableAttribute, this.name).length === 0) field.isReadOnly = true
  }
}

export class ModelableAttribute extends Attribute {}

/** Makes a field state that takes the parent's prop again whenever that changes. The browser may not write it. */
export const Reactive = defineAttribute(ReactiveAttribute, 'property')

/** Makes a field state that a parent can bind both ways: `<livue:stars v-model="rating" />`. */
export const Modelable = defineAttribute(ModelableAttribute, 'property')
