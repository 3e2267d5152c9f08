import type { Runtime } from '../../kernel/types.js'
import type { Safeguards } from './safeguards.js'
import type { NoticeTexts } from './texts.js'

declare module '../configure.js' {
  interface Settings {
    /** With false, the runtime shows no notices. An object replaces their texts. */
    notices?: boolean | NoticeTexts
  }
}

/**
 * Notices, and live edits that outlast the network. Their code is a separate file, so that it does not
 * delay start-up. It is fetched at once, as it is needed just when nothing can be fetched.
 */
export function safeguards(runtime: Runtime): void {
  const { hooks } = runtime
  let started: Safeguards | undefined
  /** What happened before the code arrived. */
  const missed: ((safeguards: Safeguards) => unknown)[] = []
  const load = (): void =>
    void import('./safeguards.js').then(
      ({ start }) => {
        started ??= start(runtime)
        for (const tell of missed.splice(0)) tell(started)
      },
      () => {},
    )
  const whenLoaded = (tell: (typeof missed)[0]): unknown => (started ? tell(started) : missed.push(tell))

  load()
  addEventListener('online', load)
  hooks.on('update:settled', (update) => whenLoaded(({ onSettled }) => onSettled(update)))
  hooks.on('error', ({ error, component }) => {
    whenLoaded(({ onFailure }) => onFailure(error, component))
    if (!started) load()
  })
}
