// `form-aids.ts` for `livue.js`, which fetches that code only when a page uses it.
import { shallowRef, type DirectiveBinding, type ObjectDirective } from 'vue'
import { isRowPath } from '../../../../protocol/src/row-path.js'
import { delayScan } from '../../kernel/page.js'
import type { Feature, Runtime } from '../../kernel/types.js'
import { onMemo } from '../../support/memo.js'

/** Holds its elements until `load` has put the real directive in its place, and then passes everything on. */
function waitingDirective(
  runtime: Runtime,
  name: string,
  load: () => Promise<unknown>,
): ObjectDirective<Element> {
  const waiting = new Map<Element, DirectiveBinding>()
  const pass = (hook: string, element: Element, binding?: DirectiveBinding): unknown => {
    const real = runtime.directives[name] as Record<string, (...given: unknown[]) => void>
    return real === directive || real[hook]?.(element, binding)
  }
  const directive: ObjectDirective<Element> = {
    mounted(element, binding) {
      waiting.set(element, binding)
      const mount = (): void => {
        const latest = waiting.get(element)
        if (waiting.delete(element)) pass('mounted', element, latest)
      }
      delayScan(runtime, load().then(mount))
    },
    updated: (element, binding) =>
      waiting.has(element) ? waiting.set(element, binding) : pass('updated', element, binding),
    beforeUnmount: (element, binding) => waiting.delete(element) || pass('beforeUnmount', element, binding),
  }
  return directive
}

function loadOnFirstUse(runtime: Runtime): void {
  const isLoaded = shallowRef(false)
  let loading: Promise<unknown> | undefined
  const load = (): Promise<unknown> =>
    (loading ??= import('./form-aids.js').then(
      ({ formAids }) => {
        for (const feature of formAids) feature(runtime)
        isLoaded.value = true
      },
      // Not reported, as that would show a notice to a user whose form works.
      console.error,
    ))

  for (const name of ['confirm-leave', 'focus-invalid'])
    runtime.directives[name] = waitingDirective(runtime, name, load)
  // Until the code has loaded, any edit that no request has carried counts as unsaved.
  runtime.hooks.on('helper:created', ({ helper }) => {
    // Reading `isLoaded` renders a template again once the real getter has replaced this one.
    const get = (): boolean => !isLoaded.value && (void load(), helper.uploading || helper.isDirty())
    Object.defineProperty(helper, 'hasUnsaved', { get })
  })
  onMemo(runtime, ({ dialect }, { errors = {} }) => {
    if (dialect.keepsValidationErrors && Object.keys(errors).some(isRowPath)) void load()
  })
}

export const formAids: Feature[] = [loadOnFirstUse]
