import { LiVueError } from '../../errors.js'
import { Attribute } from '../../kernel/attribute.js'
import { defineAttribute } from '../../kernel/decorator.js'
import type { Definition } from '../../kernel/definition.js'

export class ReactiveAttribute extends Attribute {
  declare(definition: Definition): void {
    const field = definition.fields.get(this.name)
    if (field && definition.attributes(ModelableAttribute, this.name).length === 0) field.isReadOnly = true
  }
}

export class ModelableAttribute extends Attribute {
  declare(definition: Definition): void {
    const other = definition.attributes(ModelableAttribute).find(({ name }) => name !== this.name)
    if (other) {
      throw new LiVueError(
        'attribute.invalid',
        `<${definition.name}> has @Modelable() on "${this.name}" and "${other.name}", and \`model\` binds one field. Keep one, which may hold an object.`,
      )
    }
  }
}

/** Makes a field state that takes the parent's prop again whenever that changes. The browser may not write it. */
export const Reactive = defineAttribute(ReactiveAttribute, 'property')

/** Makes a field state that a parent can bind both ways: `<livue:stars model="rating" />`. */
export const Modelable = defineAttribute(ModelableAttribute, 'property')
