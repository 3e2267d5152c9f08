/** A command's module. `run` takes the arguments after the command's name, and gives the exit code. */
export interface Command {
  run(args: string[]): number | Promise<number>
}

/** A mistake in how a command was called or set up. It is printed without a stack, and the exit code is 2. */
export class UsageError extends Error {}
