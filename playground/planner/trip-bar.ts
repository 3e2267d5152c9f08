import { randomInt, randomUUID } from 'node:crypto'
import { Component, Guarded, Presence, html, type View } from 'livue/server'

const ANIMALS =
  'Badger Bison Crane Dolphin Falcon Fox Gecko Heron Ibex Koala Lynx Marten Moose Otter Panda Puffin Raven Seal Tapir Wombat'.split(
    ' ',
  )

interface Visitor {
  id: string
  name: string
}

/** Stays at the top of the page, with who is here, the latest message, and the link to share. */
export class TripBar extends Component {
  @Guarded() tripId = 0
  @Guarded() me: Visitor = { id: '', name: '' }
  @Presence('viewers.{tripId}', ({ me }: TripBar) => ({ ...me })) viewers: Visitor[] = []

  /** The playground has no accounts, so a cookie gives each browser an id and an animal's name. */
  mount(): void {
    const visitor =
      this.$cookies.get('visitor', { signed: true }) ??
      `${randomUUID()} ${ANIMALS[randomInt(ANIMALS.length)]}`
    this.$cookies.set('visitor', visitor, { signed: true, maxAge: 365 * 24 * 3600 })
    const [id = '', name = ''] = visitor.split(' ')
    this.me = { id, name }
  }

  render(): View {
    const others = this.viewers.filter(({ id }) => id !== this.me.id)
    return html`
      <div class="bar">
        <ul aria-label="People here" :class="{ connected: livue.connected }" tabindex="0">
          <li class="badge">${this.me.name} (you)</li>
          ${others.map(({ id, name }) => html`<li key="${id}" class="badge">${name}</li>`)}
        </ul>
        <p role="status">
          <span v-for="note in $flash.slice(-1)" :key="note.id">{{ note.message }}</span>
        </p>
        <button @click="copyLink" @blur="isCopied = false" aria-live="polite">{{ isCopied ? 'Copied' : 'Copy link' }}</button>
        <slot />
      </div>
      <script setup>
      const isCopied = ref(false)
      async function copyLink() {
        const link = location.origin + location.pathname
        try {
          await navigator.clipboard.writeText(link)
          isCopied.value = true
        } catch {
          prompt('Send this link to plan together:', link)
        }
      }
      </script>
      <style scoped>
      .bar {
        position: sticky; top: 0; z-index: 1; grid-column: 1 / -1; padding: 0.6rem 0; background: var(--page);
        display: grid; grid-template-columns: minmax(0, 1fr) 6.5rem; gap: 0.4rem 0.75rem; align-items: center;
      }
      ul { grid-area: 1 / 1; display: flex; gap: 0.4rem; padding: 0; overflow-x: auto; list-style: none }
      li { flex: none; background: var(--surface) }
      li::before { content: '● ' / ''; color: var(--edge) }
      .connected li::before { color: var(--accent) }
      /* A message shares the people's cell, where it covers no control and moves nothing. */
      p { grid-area: 1 / 1; justify-self: end; width: min(100%, 20rem); pointer-events: none }
      span {
        display: grid; place-content: safe center; height: 2.3rem; padding: 0 0.5rem; overflow: hidden; line-height: 1.1;
        border-radius: 8px; background: var(--text); color: var(--page); animation: leave 0.2s 3s forwards;
      }
      @keyframes leave { to { opacity: 0; visibility: hidden } }
      </style>`
  }
}
