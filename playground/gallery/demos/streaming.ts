import { setTimeout as sleep } from 'node:timers/promises'
import { Action, Component, Validate, html, type View } from 'livue/server'
import type { Demo } from '../demo.js'

async function* slowly(text: string): AsyncGenerator<string> {
  for (const word of text.split(/(?= )/)) yield await sleep(120, word)
}

class Echo extends Component {
  @Validate('required|max:300') text =
    'Each word comes from the server by itself, and <b>markup</b> stays text.'

  @Action() async repeat(): Promise<void> {
    await this.validate()
    await this.stream('answer', slowly(this.text))
  }

  render(): View {
    return html`
      <form class="stack" @submit.prevent="livue.stream('repeat')">
        <label>Text <textarea v-model="text" rows="3"></textarea></label>
        <p v-if="$errors.text" class="error">{{ $errors.text }}</p>
        <div class="row">
          <button class="primary" :disabled="livue.streaming">Repeat it</button>
          <button type="button" :disabled="!livue.streaming" @click="livue.stopStream()">Stop</button>
        </div>
        <p v-stream="'answer'" aria-live="polite">The answer shows here.</p>
      </form>`
  }
}

export default {
  title: 'Streaming',
  summary: 'Text arrives while the action is still running. You can keep typing, or stop it midway.',
  group: 'Files and streams',
  components: { 'streaming-echo': Echo },
  view: () => html`<livue:streaming-echo />`,
} satisfies Demo
