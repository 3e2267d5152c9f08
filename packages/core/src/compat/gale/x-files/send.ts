import { fetchWithProgress, type ProgressRequest } from '../../../support/fetch-with-progress.js'

/** Uploads with progress. An answer that takes time is given at its first text, and its body grows from there. */
export function sendFiles(url: string, init: ProgressRequest): Promise<Response> {
  const { readable, writable } = new TextEncoderStream()
  const writer = writable.getWriter()
  let passed = 0
  return new Promise((resolve, reject) => {
    const pass = (text: string): void => {
      // It fails only once the reader has left.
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
