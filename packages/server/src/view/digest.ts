import { hash } from 'node:crypto'

/** A short name for a text. At 60 bits, two parts of one view will not share it by chance. */
export function digest(text: string): string {
  return hash('sha1', text, 'base64url').slice(0, 10)
}
