import { isRecord } from '../../../../protocol/src/values.js'
import { LiVueError } from '../../errors.js'
import type { App } from '../../kernel/app.js'
import { endpointsOf } from '../../kernel/endpoints.js'
import { openTicket } from '../temporary-files/tickets.js'
import { UploadAttribute } from './attribute.js'
import { handlePreview, handleRemoval, handleUpload } from './routes.js'
import { UploadedFile, type UploadTicket } from './uploaded-file.js'
import { checkCarriedFiles, checkUploads, showProblems } from './written-files.js'

/** Files go to the temporary storage in a request of their own. State holds only encrypted references to them. */
export function uploads(app: App): void {
  app.types.add('tuf', {
    class: UploadedFile,
    dehydrate: (file: UploadedFile) => file.toJSON(),
    // Only the reference counts: the name, type and size beside it are for the browser to show.
    hydrate(plain: unknown) {
      const ref = isRecord(plain) ? plain.ref : undefined
      const ticket = openTicket(app, 'upload', ref)
      if (!ticket)
        throw new LiVueError(
          'snapshot.invalid',
          'An uploaded file can no longer be read. Reload the page.',
          403,
        )
      return new UploadedFile(app, ticket as UploadTicket, ref as string)
    },
  })
  endpointsOf(app).set('upload', handleUpload)
  endpointsOf(app).set('upload-remove', handleRemoval)
  endpointsOf(app).set('upload-preview', handlePreview)

  app.steps.update.wrap((update, next) => {
    checkUploads(update)
    return next()
  }, UploadAttribute)
  app.steps.phase.wrap(({ run, name, args }, next) => {
    if (name === 'updating') checkCarriedFiles(run, args[0] as string, args[1])
    if (name === 'rendering' || name === 'dehydrate') showProblems(run)
    return next()
  })
}
