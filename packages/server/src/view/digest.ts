import { hash } from 'node:crypto'

/** A 60-bit hash of a text, for ids. It is unkeyed, and long enough that ids in one view do not collide by chance. */
export function digest(text: string): string {
  return hash('sha1', text, 'base64url').slice(0, 10)
}
