import { createHash } from 'node:crypto'
import {
  Action,
  Component,
  Guarded,
  Upload,
  Validate,
  html,
  type UploadedFile,
  type View,
} from 'livue/server'
import type { Demo } from '../demo.js'

class Album extends Component {
  @Upload({ accept: 'image/*', maxSize: '20 MB', maxFiles: 4 })
  @Validate('required')
  photos: UploadedFile[] = []
  @Guarded() receipts: string[] = []

  @Action() async send(): Promise<void> {
    await this.validate()
    this.receipts = []
    for (const photo of this.photos) {
      const hash = createHash('sha256')
      for await (const chunk of await photo.stream()) hash.update(chunk)
      this.receipts.push(
        `${photo.originalName}: ${photo.mimeType}, SHA-256 ${hash.digest('hex').slice(0, 8)}…`,
      )
      await photo.delete()
    }
    this.photos = []
  }

  render(): View {
    return html`
      <form class="stack" @submit.prevent="send()">
        <label>Up to four pictures <input type="file" accept="image/*" multiple v-model.append="photos"></label>
        <div v-if="livue.uploading" class="row">
          <progress max="100" :value="livue.uploadProgress" aria-label="Upload"></progress>
          <button type="button" @click="livue.cancelUpload()">Cancel</button>
        </div>
        <p v-for="message in livue.errors.photos" class="error" role="alert">{{ message }}</p>
        <div v-for="(photo, index) in photos" :key="photo.ref" class="row">
          <img v-if="photo.previewUrl" :src="photo.previewUrl" alt="" height="48">
          <span>{{ photo.originalName }}</span>
          <button type="button" @click="livue.removeUpload('photos', index)">Remove</button>
        </div>
        <button class="primary">Send</button>
        ${this.receipts.map((receipt) => html`<p class="muted">${receipt}</p>`)}
      </form>`
  }
}

export default {
  title: 'Uploads',
  summary:
    'Pictures upload as you pick them, and Send waits for them. Rename a text file to .png, and the server refuses it.',
  group: 'Files and streams',
  components: { 'upload-album': Album },
  view: () => html`<livue:upload-album />`,
} satisfies Demo
