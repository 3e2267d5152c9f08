import { LiVueError, describe } from '../../errors.js'
import type { Definition } from '../../kernel/definition.js'
import type { Run } from '../../kernel/run.js'
import { toPath } from '../../support/paths.js'
import { placeholderValue, storeKey } from '../../support/store-key.js'

const PLACEHOLDER = /\{([^{}]+)\}/g

/** A topic's name in the store. It is also the key of its version. */
export const topicIdOf = (topic: string): string => storeKey('topic', topic)

/** Presence has a version of its own, so that an arrival refreshes only the components that list it. */
export const presenceIdOf = (topic: string): string => storeKey('topic', topic, 'presence')

export function checkTopic(topic: unknown, where: string): asserts topic is string {
  if (typeof topic === 'string' && topic !== '') return
  const given = topic === '' ? 'an empty string' : describe(topic)
  throw new LiVueError('live.topic', `${where} needs a topic, such as 'trip.7', and was given ${given}.`)
}

export function checkTopicPattern(pattern: unknown, where: string): void {
  checkTopic(pattern, where)
  if (!/[{}]/.test(pattern.replace(PLACEHOLDER, ''))) return
  throw new LiVueError(
    'live.topic',
    `The topic "${pattern}" has a brace that is no part of a placeholder. Write {field}.`,
  )
}

/** A render grants its topics, so a placeholder that the browser could set would let it choose any topic. */
export function checkPlaceholders({ name, fields, Class }: Definition, pattern: string): void {
  for (const [, path = ''] of pattern.matchAll(PLACEHOLDER)) {
    const [member = ''] = toPath(path)
    const field = fields.get(member)
    const fail = (problem: string): never => {
      throw new LiVueError('live.topic', `The topic "${pattern}" of <${name}> names {${path}}, ${problem}`)
    }
    if (field && !field.isGuarded && !field.isReadOnly)
      fail(`which the browser can write, and so hear any topic. Mark "${member}" with @Guarded().`)
    if (member !== 'context' && member in Class.prototype)
      fail('a getter or method, which may read what the browser writes. Name a @Guarded() field, or context.')
  }
}

/** Undefined if a placeholder is null, as `{context.user.id}` is for a visitor. Such viewers must not share a topic. */
export function fillTopic(run: Run, pattern: string): string | undefined {
  let isComplete = true
  const topic = pattern.replace(PLACEHOLDER, (_, path: string) => {
    const fail = (problem: string): never => {
      throw new LiVueError('live.topic', `The topic "${pattern}" names {${path}}, ${problem}`)
    }
    const value = placeholderValue(run, toPath(path), fail)
    if (value == null) isComplete = false
    else if (typeof value === 'object' && /^\[object |^$/.test(textOf(value)))
      fail(`which holds ${describe(value)}. Name an id instead.`)
    return textOf(value)
  })
  return isComplete ? topic : undefined
}

/** As a template literal would write it, since that is how the sender names the topic. */
const textOf = (value: unknown): string => String(value)
