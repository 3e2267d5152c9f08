import { relative } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { parseArgs } from 'node:util'
import { UsageError } from '../command.js'
import { Project, findConfig, normalize } from '../project/project.js'
import { ts } from '../project/typescript.js'
import { problemsOf, type Report } from './problems.js'

/** Polling sees every kind of save on every file system, and costs one `stat` for each of the project's files. */
const POLL_MILLISECONDS = 300

function format({ file, start, code, message }: Report): string {
  const label = `error${code ? ` TS${code}` : ''}: ${message.replaceAll('\n', '\n  ')}`
  if (!file) return label
  const { line, character } = file.getLineAndCharacterOfPosition(start)
  return `${relative('.', file.fileName)}:${line + 1}:${character + 1} - ${label}`
}

function configPathOf(given: string | undefined): string {
  if (given === undefined) {
    const found = findConfig('.')
    if (found) return found
    throw new UsageError(
      'There is no tsconfig.json here or in a folder above. Add one, or name one with --project.',
    )
  }
  const path = ts.sys.directoryExists(given) ? `${given}/tsconfig.json` : given
  if (!ts.sys.fileExists(path))
    throw new UsageError(`There is no file ${path}. Give --project a tsconfig.json, or its folder.`)
  return normalize(path)
}

/** A config that only lists others, as in Vite's templates, stands for those. Alone it would check nothing. */
function projectsAt(path: string): Project[] {
  const project = new Project(path)
  const { fileNames, projectReferences = [] } = project.config
  if (fileNames.length > 0 || projectReferences.length === 0) return [project]
  return projectReferences.flatMap((reference) => projectsAt(configPathOf(reference.path)))
}

/** Prints the problems, and gives their number. */
function report(projects: Project[], ending = ''): number {
  const lines = [...new Set(projects.flatMap(problemsOf).map(format))]
  const { length } = lines
  console.log([...lines, `Found ${length || 'no'} error${length === 1 ? '' : 's'}.${ending}`].join('\n'))
  return length
}

async function watch(projects: Project[]): Promise<never> {
  let [hasChanged, lastFailure] = [true, '']
  for (;;) {
    if (hasChanged) {
      if (process.stdout.isTTY) console.clear()
      report(projects, ' Watching for changes.')
    }
    await setTimeout(POLL_MILLISECONDS)
    try {
      hasChanged = projects.filter((project) => project.reload()).length > 0 || lastFailure !== ''
      lastFailure = ''
    } catch (error) {
      // The config can be missing for a moment, as during a checkout.
      if (!(error instanceof UsageError)) throw error
      if (lastFailure !== error.message) console.error(error.message)
      ;[hasChanged, lastFailure] = [false, error.message]
    }
  }
}

export function run(args: string[]): number | Promise<number> {
  const options = { project: { type: 'string', short: 'p' }, watch: { type: 'boolean', short: 'w' } } as const
  const { values } = parseArgs({ args, options })
  const projects = projectsAt(configPathOf(values.project))
  return values.watch ? watch(projects) : Math.min(report(projects), 1)
}
