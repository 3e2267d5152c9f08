/** A longer answer is not kept. Its request is still never run again. */
export const MAX_ANSWER_LENGTH = 2 * 1024 * 1024
/** How long a stream is still read once its browser has gone, so that a retry can have all of it. */
const GRACE_MS = 30_000

/**
 * Passes a stream through and keeps a copy. `finish` is called once, before the stream ends: with
 * the text, or with nothing if the stream broke, was too long or was not text.
 */
export function record(
  source: ReadableStream<Uint8Array>,
  finish: (body?: string) => Promise<void>,
): ReadableStream<Uint8Array> {
  const reader = source.getReader()
  const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true })
  let body: string | undefined = ''
  let isAbandoned = false
  let finished: Promise<void> | undefined

  function keep(bytes?: Uint8Array): void {
    if (body === undefined) return
    try {
      body += decoder.decode(bytes, { stream: bytes !== undefined })
      if (body.length > MAX_ANSWER_LENGTH) body = undefined
    } catch {
      body = undefined
    }
  }

  async function read(): Promise<Uint8Array | undefined> {
    let bytes: Uint8Array | undefined
    try {
      bytes = (await reader.read()).value
      keep(bytes)
      return bytes
    } catch (error) {
      body = undefined
      throw error
    } finally {
      if (!bytes) await (finished ??= finish(body))
    }
  }

  function stop(): void {
    body = undefined
    reader.cancel().catch(() => {})
  }

  async function readRest(): Promise<void> {
    const timer = setTimeout(stop, GRACE_MS).unref()
    while (await read().catch(() => undefined)) if (body === undefined) stop()
    clearTimeout(timer)
  }

  return new ReadableStream({
    async pull(controller) {
      const bytes = await read()
      if (isAbandoned) return
      if (bytes) controller.enqueue(bytes)
      else controller.close()
    },
    cancel() {
      isAbandoned = true
      void readRest()
    },
  })
}
