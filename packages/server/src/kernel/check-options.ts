import { isRecord } from '../../../protocol/src/values.js'
import { LiVueError, describe } from '../errors.js'

/** Refuses options that would be ignored. Plain JavaScript has no type checker to do so. */
export function checkOptions<Options extends object>(
  taker: string,
  options: Options,
  known: readonly (keyof Options & string)[],
): Options {
  const fail = (problem: string): never => {
    throw new LiVueError('attribute.invalid', `${taker} takes options { ${known.join(', ')} }, ${problem}.`)
  }
  if (!isRecord(options)) fail(`and was given ${describe(options)}`)
  for (const name in options)
    if (!known.includes(name)) fail(`and "${name}" is not one. Correct the name, or remove it`)
  return options
}
