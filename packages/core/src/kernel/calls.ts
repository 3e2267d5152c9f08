import type { Update } from './types.js'

/** Whether the user called an action in this update, as opposed to typing or a poll. */
export const hasUserAction = (update?: Update): boolean | undefined =>
  update?.calls.some(({ method, background }) => method && !background)
