import { setTimeout as sleep } from 'node:timers/promises'
import {
  Action,
  Component,
  Isolate,
  Json,
  Renderless,
  State,
  ValidationError,
  html,
  type View,
} from 'livue/server'
import type { Demo } from '../demo.js'

class Likes extends Component {
  @State() likes = 0

  @Renderless() like(): void {
    this.likes++
  }

  @Json() reverse(word: string): string {
    if (word.length < 3) throw new ValidationError({ word: 'Type three letters or more.' })
    return Array.from(word).reverse().join('')
  }

  render(): View {
    return html`
      <div class="stack">
        <div class="row">
          <button class="primary" @click="like()">Like ({{ likes }})</button>
          <button @click="livue.$refresh()">Render</button>
        </div>
        <p>The last render saw ${this.likes} likes.</p>
        <label>A word to reverse <input @input="ask($event.target.value)"></label>
        <p role="status">{{ answer }}</p>
      </div>
      <script setup>
      const answer = ref('')
      async function ask(word) {
        answer.value = await reverse(word).catch((error) => error.message)
      }
      </script>`
  }
}

@Isolate()
class Report extends Component {
  @State() runs = 0

  @Action() async run(): Promise<void> {
    await sleep(2000)
    this.runs++
  }

  render(): View {
    return html`<button @click="run()">Run a two-second report (${this.runs} done)</button>`
  }
}

export default {
  title: 'Renderless, Json and Isolate',
  summary:
    'A like changes state without a render. The word gets its answer or its error as a promise, and the slow report holds up neither.',
  group: 'Actions',
  components: { 'modes-likes': Likes, 'modes-report': Report },
  view: () => html`<div class="stack"><livue:modes-likes /><livue:modes-report /></div>`,
} satisfies Demo
