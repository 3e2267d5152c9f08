import '../../../../protocol/src/wire/children.js'
import type { App } from '../../kernel/app.js'
import type { Run } from '../../kernel/run.js'
import type { ChildOptions } from '../../view/placement.js'
import { addClassMemo } from '../../support/class-memo.js'
import { ModelableAttribute, ReactiveAttribute } from './attributes.js'
import { feed, modelProp, takeReactiveProps } from './props.js'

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

/** `@Reactive`, `@Modelable`, `model` and `ref`. */
export function children(app: App): void {
  addClassMemo(app, (definition) => {
    const reactive = [...new Set(definition.attributes(ReactiveAttribute).map(({ name }) => name))]
    return {
      reactive: reactive.length > 0 ? reactive : undefined,
      modelable: definition.attributes(ModelableAttribute)[0]?.name,
    }
  })
  app.hooks.on('run:created', ({ memo, previous }) => {
    if (previous?.fed ?? previous?.model ?? previous?.refs)
      Object.assign(memo, { fed: previous.fed, model: previous.model, refs: previous.refs })
  })
  app.steps.render.wrap((run, next) => {
    run.memo.refs &&= undefined
    return next()
  })

  app.steps.mount.wrap((mounting, next) => {
    const { run, options, placeholder } = mounting
    noteRef(run.parent, run.id, options)
    run.memo.model = options.model || placeholder?.model
    const reactive = Object.fromEntries(takeReactiveProps(run, mounting.props))
    const bound = options.model ? modelProp(run.parent, run.definition, options.model) : {}
    mounting.props = { ...mounting.props, ...reactive, ...bound }
    return next()
  })

  app.hooks.on('child:kept', async (kept) => {
    noteRef(kept.parent, kept.id, kept.placement.options)
    kept.rendered ??= await feed(kept)
  })
}
