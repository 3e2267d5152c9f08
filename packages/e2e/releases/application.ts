// The application that releases were recorded from. Recordings hold its templates and state,
// so add to it, but leave the existing components and routes as they are.
import { Readable } from 'node:stream'
import { text as readText } from 'node:stream/consumers'
import {
  Action,
  Component,
  Defer,
  Fragment,
  Guarded,
  Modelable,
  On,
  Reactive,
  Session,
  State,
  Upload,
  Url,
  Validate,
  createLiVue,
  html,
  type UploadedFile,
  type View,
} from 'livue/server'

/** Everything that the server keeps between requests. */
export interface Stored {
  entries: Record<string, string>
  files: Record<string, string>
}

class Profile extends Component {
  @Validate('required') name = ''
  @State() since = new Date(0)
  @Guarded() saves = 0

  @Action() async save(): Promise<void> {
    await this.validate()
    this.saves++
  }

  @Action() shift(days: number): number {
    this.since = new Date(this.since.getTime() + days * 86_400_000)
    return days
  }

  @Action() announce(): void {
    this.dispatch('announced', { name: this.name })
  }

  render(): View {
    return html`
      <div>
        <input aria-label="Name" v-model="name"> <em>{{ $errors.name }}</em>
        <p :title="${this.name}">${this.name} saved ${this.saves} times since ${this.since.toJSON()}</p>
        <button @click="save()">Save</button>
        <button @click="shift(1); shift(2)">Shift twice</button>
        <button @click="announce()">Announce</button>
      </div>`
  }
}

class Listener extends Component {
  @State() heard = 'nobody'

  @On('announced') hear({ name }: { name: string }): void {
    this.heard = name
  }

  render(): View {
    return html`<p>Heard ${this.heard}</p>`
  }
}

class Stepper extends Component {
  @Modelable() value = 1

  @Action() week(): void {
    this.value = 7
  }

  render(): View {
    return html`<button @click="week()">A week</button>`
  }
}

class Quote extends Component {
  @Reactive() nights = 0

  render(): View {
    return html`<p>Costs ${this.nights * 80}</p>`
  }
}

class Booking extends Component {
  @State() nights = 2
  @State() hasExtra = false

  @Action() toggle(): void {
    this.hasExtra = !this.hasExtra
  }

  render(): View {
    return html`
      <div>
        <p>{{ nights }} nights</p>
        <livue:stepper model="nights" /> <livue:quote :nights="${this.nights}" />
        ${this.hasExtra ? html`<livue:listener />` : null}
        <button @click="toggle()">Toggle</button>
      </div>`
  }
}

class Rows extends Component {
  @State() count = 120
  @State() marked = 0

  @Action() mark(id: number): void {
    this.marked = id
  }

  @Action() resize(count: number): void {
    this.count = count
  }

  render(): View {
    const ids = Array.from({ length: this.count }, (_, index) => index + 1)
    const row = (id: number): View =>
      html`<li :key="${id}" :class="${id === this.marked ? 'marked' : 'plain'}"><button @click="mark(${id})">Row ${id}</button>${id === this.marked ? ' is marked' : ''}</li>`
    return html`
      <div>
        <p>${this.count} rows</p> <p>${'A long value is a chunk of its own. '.repeat(8)}</p>
        <button @click="resize(200)">Grow</button> <button @click="resize(12)">Shrink</button>
        <ul>${ids.map(row)}</ul>
        <ol>${ids.slice(0, 30).map((id) => html`<li>${id * this.count}</li>`)}</ol>
      </div>`
  }
}

@Defer()
class Shelf extends Component {
  @Guarded() name = ''

  render(): View {
    return html`<div>The ${this.name} shelf is open <livue:rows :count="${40}" /></div>`
  }
}

class Poll extends Component {
  @State() votes = 0

  @Fragment('tally') vote(): void {
    this.votes++
  }

  render(): View {
    return html`
      <div>
        <p>Began with ${this.votes}</p>
        @fragment('tally')<p>${this.votes} votes</p>@endfragment
        <button @click="vote()">Vote</button>
      </div>`
  }
}

class Files extends Component {
  @Upload() file: UploadedFile | null = null
  @State() content = ''

  @Action() async read(): Promise<void> {
    this.content = (await this.file?.text()) ?? 'no file'
  }

  @Action() report(): void {
    this.download(['a,b\n', '1,2\n'], 'report.csv')
  }

  render(): View {
    return html`
      <div>
        <input type="file" aria-label="File" v-model="file">
        <p>Chose {{ file?.originalName }}</p> <p>Read ${this.content}</p>
        <button @click="read()">Read</button> <button @click="livue.removeUpload('file')">Remove</button>
        <button @click="report()">Report</button>
      </div>`
  }
}

class Echo extends Component {
  @State() status = 'idle'

  @Action() repeat(): void {
    this.stream('answer', 'one ')
    this.stream('answer', '<b>two</b>')
    this.status = 'done'
  }

  render(): View {
    return html`<div><button @click="livue.stream('repeat')">Repeat</button> <p v-stream="'answer'"></p> <p>Is ${this.status}</p></div>`
  }
}

class Notebook extends Component {
  @Session() note = 'empty'
  @Url({ history: true }) page = 1

  @Action() write(note: string): void {
    this.note = note
  }

  @Action() turn(): void {
    this.page++
  }

  @Action() leave(): void {
    this.redirect('/notebook?page=9', { navigate: true })
  }

  render(): View {
    return html`
      <div>
        <p>Page ${this.page} is ${this.note}</p>
        <button @click="write('written')">Write</button> <button @click="turn()">Turn</button>
        <button @click="leave()">Leave</button> <a href="/rows" v-navigate>Rows</a>
      </div>`
  }
}

const PAGES: Record<string, () => View> = {
  '/profile': () => html`<livue:profile /> <livue:listener key="a" /> <livue:listener key="b" />`,
  '/booking': () => html`<livue:booking />`,
  '/rows': () => html`<livue:rows />`,
  '/shelves': () => html`<livue:shelf name="top" /> <livue:shelf name="bottom" />`,
  '/poll': () => html`<livue:poll />`,
  '/files': () => html`<livue:files />`,
  '/echo': () => html`<livue:echo />`,
  '/notebook': () => html`<livue:notebook />`,
  '/magics': () => html`
    <div x-data="{ count: 1 }">
      <p x-text="'Count ' + count"></p> <ul id="log"></ul>
      <button @click="$get('/double')">Double</button> <button @click="$action('/log', { include: ['count'] })">Log</button>
    </div>`,
}

/** Returns the application's request handler, on the given store entries and files. */
export function application({ entries, files }: Stored): (request: Request) => Promise<Response> {
  const livue = createLiVue({
    secret: 'the secret of the recorded releases, and of nothing else',
    dev: false,
    components: {
      profile: Profile,
      listener: Listener,
      stepper: Stepper,
      quote: Quote,
      booking: Booking,
      rows: Rows,
      shelf: Shelf,
      poll: Poll,
      files: Files,
      echo: Echo,
      notebook: Notebook,
    },
    store: {
      get: async (key) => entries[key],
      set: async (key, text) => void (entries[key] = text),
      add: async (key, text) => !(key in entries) && Boolean((entries[key] = text)),
      async delete(key) {
        delete entries[key]
      },
    },
    files: {
      storage: {
        write: async (key, content) => void (files[key] = await readText(content)),
        read: async (key) => (key in files ? Readable.from([Buffer.from(files[key] ?? '')]) : undefined),
        delete: async (key) => delete files[key],
      },
    },
  })

  return async (request) => {
    const { pathname } = new URL(request.url)
    const page = PAGES[pathname]
    if (page) return livue.render(request, page())
    if (pathname === '/double')
      return livue.handle(request, ({ state }, reply) => reply.state('count', Number(state.count) * 2))
    if (pathname === '/log')
      return livue.handle(request, ({ state }, reply) =>
        reply.append('#log', html`<li>Logged ${Number(state.count)} <livue:rows :count="${40}" /></li>`),
      )
    return livue.fetch(request)
  }
}
