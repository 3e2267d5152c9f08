/** Yields the non-blank lines of a response, however the network split its bytes. */
export async function* linesOf(body: ReadableStream<BufferSource>): AsyncGenerator<string> {
  const reader = body.pipeThrough(new TextDecoderStream()).getReader()
  for (let rest = '', done = false; !done;) {
    const chunk = await reader.read()
    const lines = (chunk.value ?? '\n').split('\n')
    lines[0] = rest + lines[0]
    rest = lines.pop() as string
    done = chunk.done
    yield* lines.filter((line) => line.trim())
  }
}
