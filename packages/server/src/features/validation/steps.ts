/** Work that is written like an async function, with `yield* wait(…)` for `await`. */
export type Steps<Result> = Generator<unknown, Result, unknown>

export function* wait<Value>(value: Value | Promise<Value>): Steps<Value> {
  return (value instanceof Promise ? yield value : value) as Value
}

/** Runs the steps at once, and gives a promise only if one of them had to wait. */
export function perform<Result>(steps: Steps<Result>, input?: unknown): Result | Promise<Result> {
  const { done, value } = steps.next(input)
  return done ? value : Promise.resolve(value).then((result) => perform(steps, result))
}
