import type { Wrapper } from '../../../protocol/src/hooks.js'
import type { App } from '../kernel/app.js'
import { tellObserver } from '../kernel/observer.js'
import type { Run } from '../kernel/run.js'

/** A piece of the server's work. */
export interface Span {
  name: 'request' | 'mount' | 'update' | 'action' | 'render'
  request: Request
  /** The component's registered name. A request has none. */
  component?: string
  /** The method of an action. */
  action?: string
}

export interface Timing extends Span {
  /** In milliseconds. For a streamed answer, until the stream begins. */
  duration: number
  /** The HTTP status of a request. */
  status?: number
  /** What it threw, if it did. */
  error?: unknown
}

declare module '../kernel/options.js' {
  interface LiVueOptions {
    /** Hears how long each request, mount, update, action and render took. */
    onTiming?(timing: Timing): void
    /** Runs round the same pieces of work, so that a tracer can nest its spans. It must return `run()`'s result. */
    trace?<Result>(span: Span, run: () => Promise<Result>): Promise<Result>
  }
}

const spanOf = (name: Span['name'], run: Run): Span => ({
  name,
  request: run.exchange.request,
  component: run.name,
})

/** Costs nothing unless one of its options is set. */
export function timing({ options, steps }: App): void {
  if (!options.onTiming && !options.trace) return

  async function timed<Result>(span: Span, work: () => Promise<Result>): Promise<Result> {
    const start = performance.now()
    const outcome: Pick<Timing, 'status' | 'error'> = {}
    try {
      const result = await work()
      if (span.name === 'request') outcome.status = (result as Response).status
      return result
    } catch (error) {
      outcome.error = error
      throw error
    } finally {
      const duration = performance.now() - start
      tellObserver('onTiming', () => options.onTiming?.({ ...span, ...outcome, duration }))
    }
  }

  function observe<Input, Output>(
    step: { wrap(wrapper: Wrapper<Input, Output>): unknown },
    describe: (input: Input) => Span,
  ): void {
    step.wrap((input, next) => {
      const span = describe(input)
      const work = options.onTiming ? () => timed(span, next) : next
      return options.trace ? options.trace(span, work) : work()
    })
  }

  observe(steps.request, ({ request }) => ({ name: 'request', request }))
  observe(steps.mount, ({ run }) => spanOf('mount', run))
  observe(steps.update, ({ run }) => spanOf('update', run))
  observe(steps.call, ({ run, method }) => ({ ...spanOf('action', run), action: method }))
  observe(steps.render, (run) => spanOf('render', run))
}
