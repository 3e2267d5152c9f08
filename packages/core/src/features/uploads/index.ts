import { shallowReactive } from 'vue'
import type { Component } from '../../kernel/component.js'
import type { Runtime } from '../../kernel/runtime.js'
import type { UploadedFileData } from '../../../../protocol/src/wire/uploads.js'

export interface UploadOptions {
  /** Adds to the field's list, and does not replace it. */
  append?: boolean
  /** Sends the state once the upload has ended. Otherwise the next request carries it. */
  live?: boolean
  /** Fails once nothing has moved for this many milliseconds. The default is a minute. */
  timeout?: number
}

export type Files = File | Iterable<File> | null | undefined

declare module '../../kernel/helper.js' {
  interface LivueHelper {
    /** Uploads a file into a field. Gives nothing if it is refused or cancelled, and `$errors` then says why. */
    upload(field: string, file: Files, options?: UploadOptions): Promise<UploadedFileData | undefined>
    /** Gives the files that were accepted. */
    uploadMultiple(field: string, files: Files, options?: UploadOptions): Promise<UploadedFileData[]>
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

/** The progress of each field that is uploading. That of a whole component stands under `''`. */
export type Progress = Map<string, number>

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
    helper.uploadProgressOf = (field = '') => progress.get(field)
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

  // Through the same promise as the uploads, so a submit cannot overtake one that began before it.
  runtime.steps.call.wrap((call, next) =>
    loaded && call.component.memo.value.uploads
      ? loaded.then(({ afterUploads }) => afterUploads(call, next))
      : next(),
  )
}
