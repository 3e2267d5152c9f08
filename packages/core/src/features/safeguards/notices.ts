import type { LiVueError } from '../../kernel/errors.js'
import type { Runtime } from '../../kernel/types.js'
import { own } from '../../../../protocol/src/values.js'
import { NoticeElement } from './notice-element.js'
import { DEFAULT_TEXTS, messageForUser, type NoticeKind } from './texts.js'

/** These describe the connection, and end by themselves. They wait behind a failure, which does not. */
const LASTING: NoticeKind[] = ['unsent', 'reconnecting']

const rankOf = (kind: NoticeKind): number => (kind === 'unknown' ? 2 : LASTING.includes(kind) ? 0 : 1)

interface Notice {
  kind: NoticeKind
  error?: unknown
  onHidden?(this: void): void
}

/** The notices that are due, one of each kind. The most urgent is shown, and dismissing it shows the next. */
export class Notices {
  #due: Notice[] = []
  #shown?: Notice
  readonly #element = new NoticeElement()

  constructor(readonly runtime: Runtime) {}

  show(kind: NoticeKind, error?: unknown, onHidden?: () => void): void {
    if (this.runtime.config.notices === false) return
    const others = this.#due.filter((notice) => notice.kind !== kind)
    // A failure that repeats is announced again. A state of the connection that goes on is not.
    if (others.length < this.#due.length && LASTING.includes(kind)) return
    this.#update([{ kind, error, onHidden }, ...others])
  }

  hide(kind: NoticeKind): void {
    this.#due.find((notice) => notice.kind === kind)?.onHidden?.()
    this.#update(this.#due.filter((notice) => notice.kind !== kind))
  }

  #update(due: Notice[]): void {
    const [first] = (this.#due = due.sort((a, b) => rankOf(b.kind) - rankOf(a.kind)))
    if (first === this.#shown) return
    this.#shown = first
    if (!first) return this.#element.remove()
    const { kind, error } = first
    this.#element.show({
      kind,
      text: this.#text(kind, error),
      dismiss: { label: this.#text('dismiss'), onClick: () => this.hide(kind) },
      action:
        kind === 'expired' ? { label: this.#text('reload'), onClick: () => location.reload() } : undefined,
    })
  }

  #text(name: keyof typeof DEFAULT_TEXTS, error?: unknown): string {
    const { notices } = this.runtime.config
    const texts = notices instanceof Object ? notices : {}
    const given =
      own(texts, (error as LiVueError | undefined)?.code ?? '') ?? messageForUser(error) ?? texts[name]
    try {
      return (typeof given === 'function' ? given(error) : given) || DEFAULT_TEXTS[name]
    } catch (thrown) {
      // Not reported, as that would ask for another notice.
      console.error(thrown)
      return DEFAULT_TEXTS[name]
    }
  }
}
