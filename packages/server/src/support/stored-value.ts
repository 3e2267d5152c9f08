import type { Json } from '../../../protocol/src/wire.js'
import type { Run } from '../kernel/run.js'

const FORMAT_VERSION = 1

/** A value as a store entry, with the types that state can hold. `name` is for errors. */
export function toEntry({ app }: Run, value: unknown, name: string): string {
  return JSON.stringify({ v: FORMAT_VERSION, value: app.types.encode(value, name) })
}

/** Returns undefined for an entry that is absent, or that this release cannot read. */
export function fromEntry({ app }: Run, entry: string | undefined): { value: unknown } | undefined {
  if (entry === undefined) return undefined
  try {
    const { v: version, value } = JSON.parse(entry) as { v: number; value: Json }
    return version === FORMAT_VERSION ? { value: app.types.decode(value) } : undefined
  } catch {
    return undefined
  }
}
