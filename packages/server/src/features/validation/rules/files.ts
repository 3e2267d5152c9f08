import { FileRules } from '../../uploads/rules.js'
import { UploadedFile } from '../../uploads/uploaded-file.js'
import type { Measure, Rule } from '../rule.js'

function isAccepted(value: unknown, accept: string[]): boolean {
  return value instanceof UploadedFile && new FileRules({ accept }).takes(value.originalName, value.mimeType)
}

const dotted = (extensions: string[]): string[] => extensions.map((extension) => `.${extension}`)

/** Throws if a pattern is not one. */
function checkAccept(accept: string[]): void {
  new FileRules({ accept })
}

export const fileMeasure: Measure = {
  sizeOf: (value) => (value instanceof UploadedFile ? value.size / 1024 : undefined),
  phrase: (bound) => `be ${bound} kilobytes`,
}

const message = 'The :attribute field must be a file of type: :values.'

/** Laravel's file rules for `@Validate`. They judge a file that is already stored, whereas `@Upload` refuses one while it arrives. */
export const fileRules: Record<string, Rule> = {
  file: {
    passes: (value) => value instanceof UploadedFile,
    message: 'The :attribute field must be a file.',
  },
  image: {
    passes: (value) => isAccepted(value, ['image/*']),
    message: 'The :attribute field must be an image.',
  },
  mimes: {
    params: ['values...'],
    checkParams: (extensions) => checkAccept(dotted(extensions)),
    passes: (value, extensions) => isAccepted(value, dotted(extensions)),
    message,
  },
  mimetypes: {
    params: ['values...'],
    checkParams: checkAccept,
    passes: isAccepted,
    message,
  },
}
