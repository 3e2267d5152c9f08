import { buffer } from 'node:stream/consumers'
import type { FileStorage, LiVueServer } from '../index.js'
import type { mount } from './client.js'

export const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64',
)

/** A storage that a test can look into. */
export function memoryStorage(): FileStorage & { files: Map<string, Buffer> } {
  const files = new Map<string, Buffer>()
  return {
    files,
    write: async (key, content) => void files.set(key, await buffer(content)),
    read: async (key) => (files.has(key) ? new Blob([files.get(key) as BlobPart]).stream() : undefined),
    delete: async (key) => files.delete(key),
    keys: async () => [...files.keys()],
  }
}

export function get(livue: LiVueServer, path: string, headers: Record<string, string> = {}) {
  return livue.fetch(new Request(`http://app.test${path}`, { headers }))
}

/** Uploads as the browser would: one file as `file`, and a list as `files[]`. `value` is what it then puts in the field. */
export async function upload(
  tab: Awaited<ReturnType<typeof mount>>,
  property: string,
  files: File | File[],
  fields: Record<string, string> = {},
) {
  const body = new FormData()
  const checksum = tab.memo.uploads?.[property]?.token ?? ''
  for (const field of Object.entries({ component: 'subject', property, checksum, ...fields }))
    body.append(...field)
  for (const file of [files].flat()) body.append(Array.isArray(files) ? 'files[]' : 'file', file)
  const response = await tab.livue.fetch(
    new Request('http://app.test/livue/upload', { method: 'POST', body, headers: tab.headers }),
  )
  const answer = await response.json()
  return { status: response.status, answer, value: answer.results ?? answer }
}
