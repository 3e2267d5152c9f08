import { UploadedFile, ValidationError, html, type RouteHandler } from 'livue/server'
import type { Demo } from '../demo.js'

const receive: RouteHandler = ({ files: { photo } }, reply) => {
  if (!(photo instanceof UploadedFile)) throw new ValidationError({ photo: 'Choose a photo first.' })
  // It stays in temporary storage. An application would keep it with `await photo.store(folder)`.
  const card = html`
    <p class="row">
      ${photo.previewUrl && html`<img src="${photo.previewUrl}" alt="" width="64">`}
      <span>${photo.originalName}, <span x-text="$formatBytes(${photo.size})"></span></span>
    </p>`
  reply.prepend('#album', card).state('photo', null).clearMessages()
}

export default {
  title: 'Photo upload',
  summary:
    'Choose a picture of up to 5 MB. The browser previews and checks it, and the server checks its size and content again.',
  group: 'Files and streams',
  usesPlainHtml: true,
  view: () => html`
    <div class="stack" x-data="{ messages: {} }"
      @gale:file-error="messages = { photo: $event.detail.message }"
      @gale:file-change="messages = {}">
      <label>Photo <input type="file" accept="image/*" x-files.max-size-5mb="photo"></label>
      <template x-if="$file('photo')">
        <img :src="$filePreview('photo')" alt="The chosen photo" width="200">
      </template>
      <p class="error" x-message="photo"></p>
      <p class="error" x-show="$uploadError" x-text="$uploadError"></p>
      <progress x-show="$uploading" :value="$uploadProgress" max="100" aria-label="Upload"></progress>
      <button class="primary" @click="$action('/demo/photo-upload/photos')">Upload</button>
      <div id="album" class="stack" aria-live="polite"></div>
    </div>`,
  routes(app, livue) {
    const files = { photo: { accept: 'image/*', maxSize: '5 MB', maxFiles: 1 } }
    app.post('/demo/photo-upload/photos', (c) => livue.handle(c.req.raw, receive, { files }))
  },
} satisfies Demo
