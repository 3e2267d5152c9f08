import { Action, Component, State, html, type View } from 'livue/server'
import type { Demo } from '../demo.js'

const SEASONS = ['spring', 'summer', 'autumn', 'winter']

class Notebook extends Component {
  @State() note = ''

  @Action() surprise(): void {
    const season = SEASONS[Math.floor(Math.random() * SEASONS.length)]
    this.redirect(`/gallery/navigation?season=${season}`, { navigate: true })
  }

  render(): View {
    return html`
      <div class="stack">
        <label>A note that stays <input v-model="note"></label>
        <p><button @click="surprise()">Let the server choose</button></p>
      </div>`
  }
}

function view(request: Request): View {
  const query = new URL(request.url).searchParams
  const [season, name] = [query.get('season') ?? 'spring', query.get('name') ?? '']
  return html`
    <div class="stack">
      <nav class="row" aria-label="Seasons" x-navigate.only.name.preserve-scroll>
        ${SEASONS.map((one) => html`<a href="?season=${one}" aria-current="${one === season && 'page'}">${one}</a>`)}
      </nav>
      <form x-navigate.merge.debounce.300ms>
        <label>Your name <input name="name" value="${name}"></label>
      </form>
      <p>The server drew this page for <strong>${name || 'a stranger'}</strong> in <strong>${season}</strong>.</p>
      <div data-livue-persist="notebook"><livue:notebook /></div>
    </div>`
}

export default {
  title: 'Navigation',
  summary:
    'Every link and keystroke here fetches the whole page, with no full load. Write a note, change the season, then press Back.',
  group: 'Pages',
  components: { notebook: Notebook },
  view,
} satisfies Demo
