export type Modifiers = Partial<Record<string, boolean>>

export const toModifiers = (names: string[]): Record<string, true> =>
  Object.fromEntries(names.map((name) => [name, true]))

/** The time in a modifier such as `.300ms`, `.5s` or `.2m`, in milliseconds. */
export function durationOf(modifiers: Modifiers, fallback: number): number {
  for (const modifier of Object.keys(modifiers)) {
    const [, amount, unit] = /^(\d+)(ms|s|m)?$/.exec(modifier) ?? []
    if (amount) return Number(amount) * (unit === 'm' ? 60_000 : unit === 's' ? 1000 : 1)
  }
  return fallback
}
