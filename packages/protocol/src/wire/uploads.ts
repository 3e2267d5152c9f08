import { formatBytes } from '../bytes.js'

declare module '../wire.js' {
  interface Memo {
    /** The fields that take files. */
    uploads?: Record<string, UploadPermit>
  }
}

export interface UploadPermit {
  token: string
  /** Laravel's validation rules. The browser does not read them. */
  rules?: string[]
  /** From our server: bytes in one file, and files in one request. */
  maxSize?: number
  maxFiles?: number
  /** From our server: the time in milliseconds after which the token should be renewed before it is used. */
  renewAt?: number
}

/** What the browser holds in place of an uploaded file. */
export type UploadedFileData = {
  __livue_upload: true
  ref: string
  originalName: string
  mimeType: string
  size: number
  previewUrl: string | null
}

type Received = Omit<UploadedFileData, '__livue_upload'>

/** The answer to `file`, or to `files[]`. */
export type UploadReply =
  | Received
  | { results: (Received & { index: number })[]; errors: { index: number; file: string; error: string }[] }

export const tooLarge = (name: string, maxSize: number): string =>
  `${name} is larger than ${formatBytes(maxSize)}.`

export const tooMany = (maxFiles: number): string =>
  `Choose at most ${maxFiles} file${maxFiles > 1 ? 's' : ''}.`

/** The key in `memo.uploads` for a path: the path itself, or a pattern such as `rows.*.photo`. */
export function uploadPatternOf(path: string, permits: object = {}): string {
  const keys = path.split('.')
  const fits = (pattern: string[]): boolean =>
    pattern.length === keys.length && pattern.every((key, index) => key === '*' || key === keys[index])
  return Object.keys(permits).find((pattern) => fits(pattern.split('.'))) ?? path
}
