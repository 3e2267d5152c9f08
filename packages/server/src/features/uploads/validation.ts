import { defineMeasure, defineRules } from '../validation/rule.js'
import { FileRules } from './rules.js'
import { UploadedFile } from './uploaded-file.js'

function isAccepted(value: unknown, accept: string[]): boolean {
  return value instanceof UploadedFile && new FileRules({ accept }).takes(value.originalName, value.mimeType)
}

const dotted = (extensions: string[]): string[] => extensions.map((extension) => `.${extension}`)

/** Throws if a pattern is not one. */
function checkAccept(accept: string[]): void {
  new FileRules({ accept })
}

/** Laravel's file rules for `@Validate`, which judge a file that has arrived. `@Upload` refuses one as it comes. */
export function defineFileRules(): void {
  defineMeasure({
    sizeOf: (value) => (value instanceof UploadedFile ? value.size / 1024 : undefined),
    phrase: (bound) => `be ${bound} kilobytes`,
  })
  const message = 'The :attribute field must be a file of type: :values.'
  defineRules({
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
  })
}
