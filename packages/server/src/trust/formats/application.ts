import { Readable } from 'node:stream'
import { text as readText } from 'node:stream/consumers'
import { inspect } from 'node:util'
import {
  Action,
  Component,
  Computed,
  Guarded,
  Lazy,
  Session,
  State,
  Upload,
  Validate,
  WithDirtyTracking,
  html,
  type FileStorage,
  type LiVueOptions,
  type Store,
  type UploadedFile,
  type View,
} from '../../index.js'

class Money {
  constructor(readonly cents: number) {}
}

/** The application that the fixtures were recorded from, on the given store entries and files. */
export function application(entries: Record<string, string>, files: Record<string, string>) {
  /** The computed values and actions that have run. */
  const ran: string[] = []

  class Order extends WithDirtyTracking(Component) {
    @Validate('required') title = ''
    @State() typed: unknown = null
    @Guarded() code = ''
    @Session() draft: Date | null = null
    @Upload() file: UploadedFile | null = null

    @Computed({ persist: true }) get total(): Money {
      ran.push('total')
      return new Money(1250)
    }

    @Computed({ cache: true }) async rate(currency: string): Promise<string> {
      ran.push('rate')
      return `1.1 ${currency}`
    }

    @Action() async fill(): Promise<void> {
      ran.push('fill')
      this.typed = [
        new Date(0),
        new Map([[1n, new Set([new Money(5)])]]),
        NaN,
        undefined,
        ['x', { s: 'date' }],
        'é🙂',
      ]
      this.code = 'guarded'
      this.draft = new Date(86_400_000)
      await this.validate()
    }

    @Action() async report(): Promise<unknown> {
      const { typed, code } = this
      return {
        typed: inspect(typed, { depth: 4, breakLength: Infinity, compact: true }),
        code,
        file: await this.file?.text(),
        dirty: Object.keys(this.getDirty()),
      }
    }

    async render(): Promise<View> {
      return html`<p>${this.draft?.toJSON()} ${this.total.cents} ${await this.rate('EUR')}</p>`
    }
  }

  @Lazy()
  class Invoice extends Component {
    @State() due = new Date(0)

    render(): View {
      return html`<p></p>`
    }
  }

  const store: Store = {
    get: async (key) => entries[key],
    set: async (key, text) => void (entries[key] = text),
    add: async (key, text) => !(key in entries) && Boolean((entries[key] = text)),
    async delete(key) {
      delete entries[key]
    },
  }
  const storage: FileStorage = {
    write: async (key, content) => void (files[key] = await readText(content)),
    read: async (key) => (key in files ? Readable.from([Buffer.from(files[key] ?? '')]) : undefined),
    delete: async (key) => delete files[key],
  }
  const options: LiVueOptions = {
    secret: 'the secret of the recorded fixtures, and of nothing else',
    identity: () => 'ada',
    components: { order: Order, invoice: Invoice },
    types: {
      money: {
        class: Money,
        dehydrate: ({ cents }: Money) => cents,
        hydrate: (cents: number) => new Money(cents),
      },
    },
    store,
    files: { storage },
  }
  return { options, ran }
}
