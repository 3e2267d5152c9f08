import { fetchWithProgress, type ProgressRequest } from '../../../support/fetch-with-progress.js'

/** Uploads with progress. Resolves when the first text of the response arrives and streams the rest, as `fetch` does. */
export function sendFiles(url: string, init: ProgressRequest): Promise<Response> {
  const { readable, writable } = new TextEncoderStream()
  const writer = writable.getWriter()
  let passed = 0
  return new Promise((resolve, reject) => {
    const pass = (text: string): void => {
      // A write fails only after the reader has cancelled the stream.
      writer.write(text.slice(passed)).catch(() => {})
      passed = text.length
    }
    fetchWithProgress(url, {
      ...init,
      onText(text, respond) {
        if (text && !passed) resolve(respond(readable))
        pass(text)
      },
    })
      .then(async (whole) => {
        if (!passed) return resolve(whole)
        pass(await whole.text())
        return writer.close()
      })
      .catch((error: unknown) => {
        reject(error)
        return writer.abort(error)
      })
  })
}
