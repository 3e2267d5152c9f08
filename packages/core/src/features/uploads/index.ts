import { shallowReactive } from 'vue'
import { segmentsOf } from '../../kernel/paths.js'
import type { Component, Runtime } from '../../kernel/types.js'
import type { UploadedFileData } from '../../../../protocol/src/wire/uploads.js'
import type { ChosenFiles, Progress, UploadOptions } from './types.js'

declare module '../../kernel/helper.js' {
  interface LivueHelper {
    /** Uploads a file into a field. Resolves to `undefined` if it is refused or cancelled, and `$errors` then says why. */
    upload(field: string, file: ChosenFiles, options?: UploadOptions): Promise<UploadedFileData | undefined>
    /** Resolves to the files that were accepted. */
    uploadMultiple(field: string, files: ChosenFiles, options?: UploadOptions): Promise<UploadedFileData[]>
    /** Empties the field, or takes one file from its list. */
    removeUpload(field: string, index?: number): Promise<void>
    /** Stops the uploads to a field, or all of the component's. */
    cancelUpload(field?: string): Promise<void>
    /** From 0 to 100 for one field, and `undefined` while nothing is uploading to it. */
    uploadProgressOf(field?: string): number | undefined
    readonly uploading: boolean
    /** From 0 to 100, over all of the component's uploads. */
    readonly uploadProgress: number
  }
}

export function uploads(runtime: Runtime): void {
  let loaded: Promise<typeof import('./uploader.js')> | undefined
  const load = () =>
    (loaded ??= import('./uploader.js').catch((error: unknown) => {
      loaded = undefined
      throw error
    }))

  runtime.hooks.on('helper:created', (component: Component) => {
    const { helper } = component
    const progress: Progress = shallowReactive(new Map())
    helper.uploadProgressOf = (field = '') => progress.get(segmentsOf(field).join('.'))
    Object.defineProperties(helper, {
      uploading: { get: () => progress.size > 0 },
      uploadProgress: { get: () => progress.get('') ?? 0 },
    })
    for (const name of ['upload', 'uploadMultiple', 'removeUpload', 'cancelUpload'] as const) {
      helper[name] = (...given: unknown[]) => {
        // An input's list is live, and the caller may empty the input next.
        const args = given.map((arg) => (arg instanceof FileList ? [...arg] : arg))
        const result = load().then(({ uploaderOf }) =>
          Reflect.apply(uploaderOf(component, progress)[name], null, args),
        )
        result.catch((error: unknown) => runtime.report(error, component))
        return result
      }
    }
  })

  // Calls wait on the same import promise as uploads, so a submit cannot overtake an upload that began before it.
  runtime.steps.call.wrap((call, next) =>
    loaded && call.component.memo.value.uploads
      ? loaded.then(({ afterUploads }) => afterUploads(call, next))
      : next(),
  )
}
