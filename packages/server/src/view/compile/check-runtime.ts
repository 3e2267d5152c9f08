import { Script } from 'node:vm'
import { LiVueError } from '../../errors.js'

/** Without this check such a runtime would start, and then fail or paint nothing at each view. */
export function checkRuntimeCompiles(): void {
  try {
    // oxlint-disable-next-line typescript/no-implied-eval -- views are compiled this way
    new Function('')()
    // workerd allows `new Function` while it starts, but not later. Its `node:vm` never runs anything.
    new Script('').runInThisContext()
  } catch (cause) {
    const message =
      'This runtime cannot compile views: LiVue needs `new Function` and `node:vm` on the server. ' +
      'Use Node, Bun or Deno, with code generation allowed. Cloudflare Workers (workerd) and other edge runtimes forbid it.'
    throw new LiVueError('runtime.unsupported', message, 500, { cause })
  }
}
