import { VIEW_FEATURES, viewFeaturesIn, type ViewFeature } from '../../../../protocol/src/view-features.js'
import type { Feature, Runtime } from '../../kernel/types.js'
import type { TemplateFactory } from '../../kernel/view/templates.js'
import { viewFeaturesOf } from './state.js'

const LOADERS: Record<ViewFeature, () => Promise<Feature>> = {
  forms: () => import('../forms/forms.js').then(({ installForms }) => installForms),
  composition: () => import('../composition.js').then(({ installComposition }) => installComposition),
  guards: () => import('./guards.js').then(({ installGuards }) => installGuards),
  'css-variables': () => import('../css-variables.js').then(({ installCssVariables }) => installCssVariables),
  'component-numbers': () =>
    import('../component-numbers.js').then(({ installComponentNumbers }) => installComponentNumbers),
  listeners: () => import('../listeners.js').then(({ installListeners }) => installListeners),
  region: () => import('../../compat/html/region.js').then(({ installRegions }) => installRegions),
}

/** Loads the features that these templates need. Returns `undefined` if there is nothing to wait for. */
export function loadViewFeatures(
  runtime: Runtime,
  templates: Iterable<string | TemplateFactory>,
): Promise<unknown> | undefined {
  const { needed, installed, searched } = viewFeaturesOf(runtime)
  const missing = VIEW_FEATURES.filter((name) => !installed.has(name))
  if (missing.length === 0) return undefined
  const isNew = (template: string | TemplateFactory): unknown =>
    typeof template === 'string' || (!searched.has(template) && searched.add(template))
  for (const name of viewFeaturesIn([...templates].filter(isNew).join(), missing)) needed.add(name)
  const loading = missing
    .filter((name) => needed.has(name))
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
