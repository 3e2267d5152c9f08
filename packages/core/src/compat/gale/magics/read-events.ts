import { createParser, type EventSourceMessage } from 'eventsource-parser'
import { END_COMMENT } from '../../../../../protocol/src/wire/routes.js'
import { lost } from '../../../kernel/transport.js'

/**
 * Calls back with each event, once all of it has arrived. `onRead` runs before each read, and gets a function
 * that fails it, for a timeout. With `marksEnd`, a stream that ends without the end comment was cut.
 */
export async function readEvents(
  body: ReadableStream<Uint8Array<ArrayBuffer>>,
  onEvent: (event: EventSourceMessage) => unknown,
  onRead?: (fail: (error: unknown) => void) => void,
  marksEnd = false,
): Promise<void> {
  const events: EventSourceMessage[] = []
  let isComplete = !marksEnd
  const parser = createParser({
    onEvent: (event) => events.push(event),
    onComment: (comment) => (isComplete ||= comment === END_COMMENT),
  })
  const reader = body.pipeThrough(new TextDecoderStream()).getReader()
  try {
    for (let text: string | undefined = ''; text !== undefined;) {
      text = await new Promise<string | undefined>((resolve, reject) => {
        onRead?.(reject)
        reader.read().then(({ value }) => resolve(value), reject)
      }).catch(lost)
      if (text === undefined && !isComplete) lost('The stream was cut.')
      // The last event may lack its blank line.
      parser.feed(text ?? '\n\n')
      for (const event of events.splice(0)) await onEvent(event)
    }
  } finally {
    reader.cancel().catch(() => {})
  }
}
