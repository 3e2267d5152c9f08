import { delay } from '../../kernel/dom/browser.js'
import { errorFromFailure } from '../../kernel/errors.js'
import { createBatch } from '../../kernel/exchange.js'
import type { Runtime } from '../../kernel/runtime.js'
import { post } from '../../kernel/transport.js'
import { MAX_UPDATES, type BatchReply, type JsonObject, type Reply } from '../../../../protocol/src/wire.js'

let gathering: { loads: JsonObject[]; answer: Promise<BatchReply> } | undefined

/** Asks Laravel for the component behind a `<livue-lazy>`. The loads of one tick share a request. */
export async function loadLazily(
  runtime: Runtime,
  load: { component: string; props: JsonObject },
): Promise<Reply> {
  if (!gathering || gathering.loads.length === (runtime.config.maxUpdates ?? MAX_UPDATES)) {
    const loads: JsonObject[] = []
    const answer = delay().then(() => {
      if (gathering?.loads === loads) gathering = undefined
      const batch = { ...createBatch(runtime), body: { lazyLoads: loads } }
      return runtime.steps.request.run(batch, () => post(batch))
    })
    gathering = { loads, answer }
  }
  const index = gathering.loads.push(load) - 1
  const reply = (await gathering.answer).lazyResponses?.[index] ?? { status: 500 }
  if ('snapshot' in reply) return reply
  throw errorFromFailure(reply)
}
