import { isRecord, own } from '../../../../protocol/src/values.js'
import { modelsOf } from '../../../../protocol/src/wire/children.js'
import { LiVueError } from '../../errors.js'
import type { Run } from '../../kernel/run.js'
import type { ChildOptions, Props } from '../../view/placement.js'
import { ModelableAttribute } from './attributes.js'

/** A copy, so that a child that changes a list or an object does not change its parent's. */
export const copyOf = ({ app: { types } }: Run, value: unknown, field: string): unknown =>
  types.decode(types.encode(value, field))

function failFor(child: Run, path: string, problem: string): never {
  throw new LiVueError('model.invalid', `model="${path}" on <${child.name}> ${problem}`)
}

function boundValue(child: Run, field: string, path: string): unknown {
  const { parent, definition } = child
  const fail = (problem: string): never => failFor(child, path, problem)
  if (definition.attributes(ModelableAttribute, field).length === 0)
    fail(`cannot bind "${field}". Mark a field of that name with @Modelable().`)
  if (!parent) return fail('has no parent component to bind to. Pass a prop instead.')
  const [root = '', ...keys] = path.split(/[.[\]'"]+/).filter(Boolean)
  const ends = [[parent.definition, root] as const, [definition, field] as const]
  for (const [{ name, fields }, bound] of ends) {
    const declared = fields.get(bound)
    if (!declared || declared.isGuarded || declared.isReadOnly)
      fail(
        `needs "${bound}" to be state of <${name}> that the browser may write. Mark it with @State(), and not @Guarded().`,
      )
  }
  const value = keys.reduce(
    (outer, key) => (isRecord(outer) || Array.isArray(outer) ? own(outer as Props, key) : undefined),
    parent.get(root),
  )
  return value === undefined && keys.length > 0
    ? fail(`names nothing in the state of <${parent.name}>. Give it a first value.`)
    : copyOf(parent, value, field)
}

/** Records a child's bindings in its memo, and returns the props that they give it. */
export function bindModels(child: Run, { model, models }: ChildOptions): Props {
  const { memo } = child
  const named = Object.entries(models ?? {}).filter((entry): entry is [string, string] => Boolean(entry[1]))
  memo.model = model || undefined
  memo.models = named.length > 0 ? Object.fromEntries(named) : undefined
  if (model && !memo.modelable)
    failFor(child, model, 'has nothing to bind. Mark one of its fields with @Modelable().')
  if (model && own(memo.models, memo.modelable ?? ''))
    failFor(child, model, `binds "${memo.modelable}", which is bound by name too. Keep one of the two.`)
  return Object.fromEntries(modelsOf(memo).map(([field, path]) => [field, boundValue(child, field, path)]))
}
