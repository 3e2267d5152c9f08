import '../../../../protocol/src/wire/children.js'
import { LiVueError } from '../../errors.js'
import type { App } from '../../kernel/app.js'
import type { Run } from '../../kernel/run.js'
import type { ChildOptions } from '../../view/placement.js'
import { rootAttributesOf } from '../../view/root-attributes.js'
import { addClassMemo } from '../../support/class-memo.js'
import { ModelableAttribute, ReactiveAttribute } from './attributes.js'
import { bindModels } from './models.js'
import { feed, tagMemoOf, takeReactiveProps } from './props.js'
import { slotNamesOf } from './slots.js'

/** The refs of the view that a run is rendering. It has no prototype, so any name is an ordinary key. */
const renderedRefs = (): Record<string, string> => Object.create(null) as Record<string, string>

function noteRef(parent: Run | undefined, id: string, { ref }: ChildOptions): void {
  if (!parent || !ref) return
  const refs = parent.local(renderedRefs)
  if (ref in refs)
    parent.warn(`Two children have the ref "${ref}", and only the last can be reached. Give each its own.`)
  refs[ref] = id
  parent.memo.refs = refs
}

/** `@Reactive`, `@Modelable`, `v-model`, `ref` and `this.$slots`. */
export function children(app: App): void {
  addClassMemo(app, (definition) => {
    const reactive = [...new Set(definition.attributes(ReactiveAttribute).map(({ name }) => name))]
    const modelables = [...new Set(definition.attributes(ModelableAttribute).map(({ name }) => name))]
    return {
      reactive: reactive.length > 0 ? reactive : undefined,
      modelable: modelables[0],
      modelables: modelables.length > 1 ? modelables : undefined,
    }
  })
  app.hooks.on('run:created', ({ memo, previous }) => {
    if (!previous) return
    const { fed, refs, readsSlots } = previous
    Object.assign(memo, { fed, ...tagMemoOf(previous), refs }, readsSlots && { readsSlots })
  })
  app.steps.render.wrap((run, next) => {
    run.memo.refs &&= undefined
    return next()
  })

  app.steps.mount.wrap((mounting, next) => {
    const { run, options, placeholder } = mounting
    noteRef(run.parent, run.id, options)
    if (options.slots && !run.parent) {
      const message = `<${run.name}> was given slots on a page, and slot content belongs to a parent component. Place it in a component's view.`
      throw new LiVueError('view.value', message)
    }
    run.memo.slots = slotNamesOf(options)
    const reactive = Object.fromEntries(takeReactiveProps(run, mounting.props))
    const bound = bindModels(run, options)
    if (placeholder) Object.assign(run.memo, tagMemoOf(placeholder))
    else if (!run.parent) {
      const attributes = rootAttributesOf(mounting, (name) => run.definition.fields.has(name))
      if (attributes) run.effects.rootAttributes = attributes
    }
    mounting.props = { ...mounting.props, ...reactive, ...bound }
    return next()
  })

  app.hooks.on('child:kept', async (kept) => {
    noteRef(kept.parent, kept.id, kept.placement.options)
    kept.rendered ??= await feed(kept)
  })
}
