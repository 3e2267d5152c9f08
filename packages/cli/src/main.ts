import { UsageError, type Command } from './command.js'

interface Entry {
  usage: string
  summary: string
  /** Each command loads on demand, so that none needs another's dependencies. */
  load(): Promise<Command>
}

const COMMANDS: Record<string, Entry> = {
  create: {
    usage: 'create <folder>',
    summary: 'Makes a new application',
    load: () => import('./create/index.js'),
  },
  check: {
    usage: 'check [--project path] [--watch]',
    summary: 'Type-checks the project, with its views',
    load: () => import('./check/index.js'),
  },
  'language-server': {
    usage: 'language-server',
    summary: 'Does the same for an editor, over standard input and output',
    load: () => import('./language-server/index.js'),
  },
}

function help(): string {
  const entries = Object.values(COMMANDS)
  const width = Math.max(...entries.map(({ usage }) => usage.length))
  const lines = entries.map(({ usage, summary }) => `  livue ${usage.padEnd(width)}  ${summary}`)
  return ['Usage:', ...lines].join('\n')
}

const isUsageError = (error: unknown): error is Error =>
  error instanceof UsageError || String((error as { code?: unknown })?.code).startsWith('ERR_PARSE_ARGS')

/** Runs the `livue` command, and gives its exit code. */
export async function main([name = '--help', ...args]: string[]): Promise<number> {
  if (name === 'help' || [name, ...args].some((arg) => arg === '--help' || arg === '-h')) {
    console.log(help())
    return 0
  }
  try {
    const entry = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined
    if (!entry) throw new UsageError(`livue has no command "${name}".\n\n${help()}`)
    return await (await entry.load()).run(args)
  } catch (error) {
    if (!isUsageError(error)) throw error
    console.error(error.message)
    return 2
  }
}
