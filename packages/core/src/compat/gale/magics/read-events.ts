import { createParser, type EventSourceMessage } from 'eventsource-parser'
import { lost } from '../../../kernel/transport.js'

/** Calls back with each event, once all of it has arrived. `onRead` runs before each read, and gets a function that fails it, for a timeout. */
export async function readEvents(
  body: ReadableStream<Uint8Array<ArrayBuffer>>,
  onEvent: (event: EventSourceMessage) => unknown,
  onRead?: (fail: (error: unknown) => void) => void,
): Promise<void> {
  const events: EventSourceMessage[] = []
  const parser = createParser({ onEvent: (event) => events.push(event) })
  const reader = body.pipeThrough(new TextDecoderStream()).getReader()
  try {
    for (let text: string | undefined = ''; text !== undefined;) {
      text = await new Promise<string | undefined>((resolve, reject) => {
        onRead?.(reject)
        reader.read().then(({ value }) => resolve(value), reject)
      }).catch(lost)
      // The last event may lack its blank line.
      parser.feed(text ?? '\n\n')
      for (const event of events.splice(0)) await onEvent(event)
    }
  } finally {
    reader.cancel().catch(() => {})
  }
}
