import { effectScope, watch } from 'vue'
import { mapValues, own } from '../../../../protocol/src/values.js'
import { OUTCOME_UNKNOWN } from '../../../../protocol/src/wire/once.js'
import { GUESS_PARAMETERS } from '../../../../protocol/src/wire/optimistic.js'
import { delay } from '../../kernel/dom/browser.js'
import { LiVueError } from '../../kernel/errors.js'
import type { Component, QueuedCall, Runtime, Update } from '../../kernel/types.js'
import { ownedState } from '../../support/owned-state.js'
import { backoffDelay, isServerReady, type Backoff } from '../../support/retry.js'
import { GuessedState, type Guess } from './guessed-state.js'

const BACKOFF: Backoff = { first: 500, factor: 2, max: 15_000, jitter: 0.25 }

/** The failures after which the action may have run. */
const UNKNOWN = [OUTCOME_UNKNOWN, 'network', 'timeout', 'stream.interrupted', 'reply.invalid']

const followedOf = ownedState((_component: Component): { guesses?: Record<string, Guess> } => ({}))

const isUnknown = (error: unknown): boolean => error instanceof LiVueError && UNKNOWN.includes(error.code)

/** Renders again once the server answers, unless another reply comes first. */
async function refreshWhenBack(component: Component): Promise<void> {
  const { revision, runtime } = component
  const isDue = (): boolean => !component.destroyed && component.revision === revision
  for (let count = 1; isDue(); count++) {
    if ((await isServerReady(runtime)) && isDue()) {
      const refresh = component.call(null, [], { background: true, withoutEdits: true })
      if (!(await refresh.then(() => false, isUnknown))) return
    }
    await delay(backoffDelay(BACKOFF, count))
  }
}

function onSettled({ component, calls, error }: Update): void {
  const { guesses } = followedOf(component)
  if (isUnknown(error) && calls.some(({ method }) => own(guesses, method ?? '')))
    void refreshWhenBack(component)
}

/** Compiles each body once, however many components have it. */
const compilerOf = ownedState((runtime: Runtime) => {
  const compiled = new Map<string, Guess>()
  runtime.hooks.on('update:settled', onSettled)
  return (body: string): Guess => {
    if (!compiled.has(body))
      compiled.set(body, runtime.templates.evaluate(`function(${GUESS_PARAMETERS}){${body}\n}`) as Guess)
    return compiled.get(body) as Guess
  }
})

/** Shows a guess for as long as its call is pending: from when it is confirmed and queued, through any retries. */
export function followCalls(component: Component, bodies: Record<string, string>): void {
  const followed = followedOf(component)
  const isFollowing = followed.guesses !== undefined
  followed.guesses = mapValues(bodies, compilerOf(component.runtime))
  if (isFollowing || component.destroyed) return

  const state = new GuessedState(component)
  const follow = (calls: QueuedCall[], before: QueuedCall[] = []): void => {
    for (const call of before) if (!calls.includes(call)) state.remove(call)
    for (const call of calls) {
      const guess = own(followed.guesses, call.method ?? '')
      if (guess && !before.includes(call) && !component.lastUpdate?.calls.includes(call))
        state.add(call, guess)
    }
  }
  const scope = effectScope(true)
  scope.run(() => watch(() => [...component.pending], follow, { flush: 'sync', immediate: true }))
  component.onCleanup(() => scope.stop())
}
