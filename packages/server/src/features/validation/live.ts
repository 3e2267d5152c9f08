import { isRecord, isSame, own } from '../../../../protocol/src/values.js'
import type { ErrorBag } from '../../../../protocol/src/wire.js'
import type { Run } from '../../kernel/run.js'
import { withAncestors } from '../../kernel/state/changed-paths.js'
import type { Write } from '../../kernel/write.js'
import { isWithin, toPath } from '../../support/paths.js'
import { applyChecks } from './apply-checks.js'
import { liveChecksOf } from './attribute.js'
import type { Check } from './checks.js'
import type { Messages } from './messages.js'
import { perform } from './steps.js'

async function errorsAt(run: Run, checks: Check[], data: object, paths: string[]): Promise<ErrorBag> {
  const fallbacks = await run.consult('messages')
  const steps = applyChecks(checks, data, {
    exactly: withAncestors(paths),
    maxMessages: run.app.limits.messages,
    fallbacks: isRecord(fallbacks) ? (fallbacks as Messages) : undefined,
  })
  return (await perform(steps)).errors
}

/**
 * Clears messages that an edit elsewhere has put right, as a password does for its confirmation. Only a message that
 * the rules gave before the edit is theirs to clear. Rule functions are left out, as they see only their own value.
 */
async function recheck(run: Run, checks: Check[], writes: Write[], keys: string[]): Promise<void> {
  const cheap = checks.map((check) => ({
    ...check,
    tests: check.tests.filter((test) => !('custom' in test)),
  }))
  const now = await errorsAt(run, cheap, run.component, keys)
  const passing = keys.filter((key) => !own(now, key))
  if (passing.length === 0) return
  const earlier = new Map<string | symbol, unknown>(writes.map(({ field, before }) => [field, before]))
  const data = new Proxy(run.component, {
    get: (component, name) => (earlier.has(name) ? earlier.get(name) : Reflect.get(component, name)),
  })
  // The old state has the old indexes, so each message is looked for under the key that it came with.
  const old = Object.entries(run.previous?.errors ?? {})
  const keysBefore = passing.map(
    (key) => old.find(([, messages]) => messages === run.errors[key])?.[0] ?? key,
  )
  const before = await errorsAt(run, cheap, data, keysBefore)
  for (const [index, key] of passing.entries())
    if (isSame(own(before, keysBefore[index] as string), run.errors[key])) delete run.errors[key]
}

/** Checks the paths that the user has changed, in the fields with `live` rules. */
export async function validateLive(run: Run, writes: Write[]): Promise<void> {
  const checks = liveChecksOf(run.definition)
  const isChecked = (key: string): boolean => checks.some(({ pattern }) => isWithin(toPath(key), pattern))
  const changed = withAncestors(writes.flatMap(({ paths }) => paths))
  // What a hook or a failed conversion has said in this request stands.
  const carried = new Set(Object.values(run.previous?.errors ?? {}))
  const stale = Object.keys(run.errors).filter(
    (key) => carried.has(run.errors[key] as string[]) && isChecked(key),
  )

  const fresh = await errorsAt(run, checks, run.component, [...changed])
  for (const key of stale) if (changed.has(key)) delete run.errors[key]
  for (const [key, messages] of Object.entries(fresh)) run.errors[key] ??= messages
  const others = stale.filter((key) => !changed.has(key))
  if (others.length > 0) await recheck(run, checks, writes, others)
}
