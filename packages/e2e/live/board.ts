import { Action, Component, Guarded, Live, Presence, State, html, type View } from 'livue/server'

const userOf = (request: Request): string | undefined =>
  /user=(\w+)/.exec(request.headers.get('cookie') ?? '')?.[1]

/** A board whose notes are on the server, with a child that is live on its own topic. */
export function createBoard() {
  const data = { notes: [] as string[], likes: 0, banned: '' }

  @Live('likes')
  class Likes extends Component {
    render(): View {
      return html`<b id="likes">${data.likes}</b>`
    }
  }

  @Live('board.{boardId}')
  class Board extends Component {
    @Guarded() boardId = 1
    @State() draft = ''
    @State() heard: string[] = []
    @Presence('board.{boardId}', (me: Board) => (me.user ? { id: me.user } : null)) viewers: {
      id: string
    }[] = []

    get user(): string | undefined {
      return (this.context as { user?: string }).user
    }

    authorize(): boolean {
      return this.user !== data.banned
    }

    @Action() add(): void {
      data.notes.push(this.draft)
      this.$broadcast(`board.${this.boardId}`, this.draft)
      this.draft = ''
    }

    @Live('board.{boardId}') hear(note?: string): void {
      if (note) this.heard.push(note)
    }

    render(): View {
      return html`<main>
        <input v-model="draft" /><button @click="add()">Add</button><i v-loading>Loading</i>
        <p id="notes">${data.notes.join()}</p><p id="heard">{{ heard.join() }}</p>
        <p id="viewers">${this.viewers.map(({ id }) => id).join()}</p>
        <p id="status">{{ livue.connected ? 'live' : 'away' }}</p>
        <livue:likes />
      </main>`
    }
  }

  const options = {
    components: { board: Board, likes: Likes },
    identity: userOf,
    context: (request: Request) => ({ user: userOf(request) }),
  }
  return { data, Board, Likes, options, view: html`<livue:board />` }
}
