import { LiVueError, describe } from '../../errors.js'
import { Attribute } from '../../kernel/attribute.js'
import { defineAttribute } from '../../kernel/decorator.js'
import type { Definition } from '../../kernel/definition.js'
import { checkTopicPattern, checkPlaceholders } from './topics.js'

/** An entry of a `@Presence` field. It reaches every viewer's browser as JSON. */
export interface PresenceMember {
  id: string | number
}

type Described = PresenceMember | null | undefined

export abstract class TopicAttribute extends Attribute {
  constructor(readonly pattern: string) {
    super()
  }

  verify(definition: Definition): void {
    checkPlaceholders(definition, this.pattern)
  }
}

export const hasTopics = (definition: Definition): boolean => definition.attributes(TopicAttribute).length > 0

export class LiveAttribute extends TopicAttribute {
  override exposes = false

  constructor(topic: string) {
    super(topic)
    checkTopicPattern(topic, '@Live()')
  }
}

export class PresenceAttribute extends TopicAttribute {
  override overrides = true

  constructor(
    topic: string,
    // The second type lets an object literal have more properties, and the first admits an interface.
    readonly describeViewer: (
      component: never,
    ) => Described | (PresenceMember & Record<string, unknown>) | Promise<Described>,
  ) {
    super(topic)
    checkTopicPattern(topic, '@Presence()')
    if (typeof describeViewer !== 'function') {
      const message = `@Presence() needs a function after its topic, such as (me) => ({ id: me.context.user.id }), and was given ${describe(describeViewer)}.`
      throw new LiVueError('attribute.invalid', message)
    }
  }

  declare(definition: Definition): void {
    const field = definition.fields.get(this.name)
    if (field) field.isReadOnly = true
  }
}

/**
 * On a class, renders the component again when the topic is broadcast. On a method, first calls it with the
 * broadcast's data. The browser cannot call that method.
 * @example @Live('trip.{tripId}') class Itinerary extends Component { @Guarded() tripId = 0 }
 */
export const Live = defineAttribute(LiveAttribute, 'class', 'method')

/**
 * Makes a read-only field that lists who has the topic on show, with one entry for each `id`. A viewer
 * for whom the function returns null sees the list, and is not in it.
 * @example @Presence('trip.{tripId}', (me: Itinerary) => ({ id: me.context.user.id })) viewers = []
 */
export const Presence = defineAttribute(PresenceAttribute, 'property')
