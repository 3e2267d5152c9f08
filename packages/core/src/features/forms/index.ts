import { FORM_CODE } from '../../../../protocol/src/form-code.js'
import type { Runtime } from '../../kernel/types.js'
import { formLoadingOf } from './loading.js'

/** Loads the form features if any of these templates needs them. Returns `undefined` if there is nothing to wait for. */
export function loadFormsFor(runtime: Runtime, templates: Iterable<unknown>): Promise<void> | undefined {
  const loading = formLoadingOf(runtime)
  if (loading.isInstalled) return undefined
  loading.isNeeded ||= [...templates].some((template) => FORM_CODE.test(String(template)))
  if (!loading.isNeeded) return undefined
  return import('./forms.js').then(
    ({ installForms }) => installForms(runtime),
    (error: unknown) => runtime.report(error),
  )
}

/** Holds a component back until the form features have loaded, if its view binds a control. */
export function forms(runtime: Runtime): void {
  // With no bound control on the page, only an upload can be unsaved.
  runtime.hooks.on('helper:created', ({ helper }) =>
    Object.defineProperty(helper, 'hasUnsaved', { get: () => helper.uploading, configurable: true }),
  )
  runtime.hooks.on('scan:starting', () => loadFormsFor(runtime, runtime.templates.factories()))
  runtime.steps.apply.wrap(
    ({ reply }, next) => loadFormsFor(runtime, Object.values(reply.templates ?? {}))?.then(next) ?? next(),
  )
}
