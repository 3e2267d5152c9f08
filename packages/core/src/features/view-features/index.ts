import { viewFeaturesIn, type ViewFeature } from '../../../../protocol/src/view-features.js'
import type { Feature, Runtime } from '../../kernel/types.js'
import { viewFeaturesOf } from './state.js'

const LOADERS: Record<ViewFeature, () => Promise<Feature>> = {
  forms: () => import('../forms/forms.js').then(({ installForms }) => installForms),
  composition: () => import('../composition.js').then(({ installComposition }) => installComposition),
  guards: () => import('./guards.js').then(({ installGuards }) => installGuards),
}

/** Loads the features that these templates need. Returns `undefined` if there is nothing to wait for. */
export function loadViewFeatures(
  runtime: Runtime,
  templates: Iterable<unknown>,
): Promise<unknown> | undefined {
  const { needed, installed } = viewFeaturesOf(runtime)
  for (const name of viewFeaturesIn([...templates].join())) needed.add(name)
  const loading = [...needed]
    .filter((name) => !installed.has(name))
    .map((name) =>
      LOADERS[name]().then(
        (install) => install(runtime),
        (error: unknown) => runtime.report(error),
      ),
    )
  return loading.length > 0 ? Promise.all(loading) : undefined
}

/** Holds a view back until the features that it needs have loaded. */
export function viewFeatures(runtime: Runtime): void {
  // Until a view binds a control, only an upload can be unsaved.
  runtime.hooks.on('helper:created', ({ helper }) =>
    Object.defineProperty(helper, 'hasUnsaved', { get: () => helper.uploading, configurable: true }),
  )
  runtime.hooks.on('scan:starting', () => loadViewFeatures(runtime, runtime.templates.factories()))
  runtime.steps.apply.wrap(
    ({ reply }, next) =>
      loadViewFeatures(runtime, Object.values(reply.templates ?? {}))?.then(next) ?? next(),
  )
}
