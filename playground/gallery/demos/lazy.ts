import { setTimeout as sleep } from 'node:timers/promises'
import { Component, Defer, Guarded, Lazy, html, type View } from 'livue/server'
import type { Demo } from '../demo.js'

abstract class Shelf extends Component {
  @Guarded() name = ''

  placeholder(): View {
    return html`
      <p class="card muted">
        <button v-if="$lazy.failed" @click="$lazy.retry()">Try again</button>
        <span v-else>Opening the ${this.name} shelf…</span>
      </p>`
  }

  async mount(): Promise<void> {
    await sleep(800)
  }

  render(): View {
    return html`<p class="card">The <strong>${this.name}</strong> shelf is open.</p>`
  }
}

@Defer()
class TopShelf extends Shelf {}

@Lazy()
class BottomShelf extends Shelf {}

export default {
  title: 'Lazy and deferred',
  summary:
    'Each shelf takes 0.8 seconds to mount, and the page waits for neither. The top one loads at once, and the bottom one when you scroll near it.',
  group: 'Children',
  components: { 'lazy-top': TopShelf, 'lazy-bottom': BottomShelf },
  view: () => html`
    <livue:lazy-top name="top" />
    <p class="muted" style="height: 120vh; padding-top: 1rem">Scroll down.</p>
    <livue:lazy-bottom name="bottom" />`,
} satisfies Demo
