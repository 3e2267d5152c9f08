import '../../../../protocol/src/wire/children.js'
import type { App } from '../../kernel/app.js'
import type { Run } from '../../kernel/run.js'
import type { ChildOptions } from '../../view/placement.js'
import { addClassMemo } from '../../support/class-memo.js'
import { ModelableAttribute, ReactiveAttribute } from './attributes.js'
import { feed, modelProp, takeReactiveProps } from './props.js'

/** The refs of the view that a run is rendering. */
const renderedRefs = (): Map<string, string> => new Map()

function noteRef(parent: Run | undefined, id: string, { ref }: ChildOptions): void {
  if (!parent || !ref) return
  const refs = parent.local(renderedRefs)
  if (refs.has(ref))
    parent.warn(`Two children have the ref "${ref}", and only the last can be reached. Give each its own.`)
  parent.memo.refs = Object.fromEntries(refs.set(ref, id))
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
