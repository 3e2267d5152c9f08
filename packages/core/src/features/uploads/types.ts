export interface UploadOptions {
  /** Adds to the field's list, and does not replace it. */
  append?: boolean
  /** Sends the state once the upload has ended. Otherwise the next request carries it. */
  live?: boolean
  /** Fails once nothing has moved for this many milliseconds. The default is a minute. */
  timeout?: number
}

export type ChosenFiles = File | Iterable<File> | null | undefined

/** The progress of each field that is uploading. The total for the component is under the key `''`. */
export type Progress = Map<string, number>
