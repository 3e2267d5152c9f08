import { delay } from '../../kernel/dom/browser.js'
import { errorFromFailure } from '../../kernel/errors.js'
import { createBatch } from '../../kernel/exchange.js'
import type { Runtime } from '../../kernel/types.js'
import { post } from '../../kernel/transport.js'
import { MAX_UPDATES, type BatchReply, type JsonObject, type Reply } from '../../../../protocol/src/wire.js'
import { ownedState } from '../../support/owned-state.js'

/** The batch that is still collecting loads. */
const queueOf = ownedState<Runtime, { open?: { loads: JsonObject[]; answer: Promise<BatchReply> } }>(
  () => ({}),
)

/** Asks Laravel for the component behind a `<livue-lazy>`. The loads of one tick share a request. */
export async function loadLazily(
  runtime: Runtime,
  load: { component: string; props: JsonObject },
): Promise<Reply> {
  const queue = queueOf(runtime)
  if (!queue.open || queue.open.loads.length === (runtime.config.maxUpdates ?? MAX_UPDATES)) {
    const loads: JsonObject[] = []
    const answer = delay().then(() => {
      if (queue.open?.loads === loads) queue.open = undefined
      const batch = { ...createBatch(runtime), body: { lazyLoads: loads } }
      return runtime.steps.request.run(batch, () => post(batch))
    })
    queue.open = { loads, answer }
  }
  const index = queue.open.loads.push(load) - 1
  const reply = (await queue.open.answer).lazyResponses?.[index] ?? { status: 500 }
  if ('snapshot' in reply) return reply
  throw errorFromFailure(reply)
}
