/** Calls one of the application's listeners. Whether it throws or rejects, the request goes on. */
export function tellObserver(option: string, call: () => unknown): void {
  const complain = (thrown: unknown): void => console.error(`[LiVue] The ${option} option threw.`, thrown)
  try {
    const result = call()
    if (result instanceof Promise) result.catch(complain)
  } catch (thrown) {
    complain(thrown)
  }
}
