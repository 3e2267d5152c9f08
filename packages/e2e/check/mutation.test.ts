import { join } from 'node:path'
import { expect, test } from 'vitest'
import { problemsIn } from '../../cli/src/check/problems.js'
import { Project } from '../../cli/src/project/project.js'
import { identifiersIn, misspell } from './mutants.js'
import { root } from './support.js'

/** Each mutant is a copy of its file with one misspelling. The copies stand beside it in one program, which is checked once. */
function addMutants(project) {
  const { catalogue } = project
  const mutants = catalogue.files.flatMap((file) =>
    catalogue
      .viewsOf(file)
      .flatMap(identifiersIn)
      .map((identifier) => {
        const { word, position } = identifier
        expect(file.text.slice(position, position + word.length)).toBe(word)
        const text = file.text.slice(0, position) + misspell(word) + file.text.slice(position + word.length)
        return { ...identifier, text, path: file.fileName.replace(/\.ts$/, `.${position}.ts`) }
      }),
  )
  for (const { path, text } of mutants) project.files.override(path, text)
  project.config = {
    ...project.config,
    fileNames: [...project.config.fileNames, ...mutants.map(({ path }) => path)],
  }
  return mutants
}

/** The right place is the misspelt word. Where that declares a name, it is a use that has lost its declaration. */
function isReported({ word, position, text }, problems) {
  return problems.some(({ start, end }) => start === position || text.slice(start, end) === word)
}

test(
  "at least 95% of the misspellings in the playground's views are reported at their place",
  { timeout: 240_000 },
  () => {
    const project = new Project(join(root, 'playground/tsconfig.json'))
    const mutants = addMutants(project)
    const program = project.checked().getProgram()
    const missed = mutants.filter((mutant) => !isReported(mutant, problemsIn(project, mutant.path, program)))

    const kinds = {}
    for (const { kind, word } of missed) (kinds[kind] ??= []).push(word)
    const lines = Object.entries(kinds).map(([kind, words]) => `  ${kind}: ${words.join(', ')}`)
    const summary = [
      `${mutants.length - missed.length} of ${mutants.length} reported. Not reported:`,
      ...lines,
    ].join('\n')
    console.info(summary)
    expect(mutants.length).toBeGreaterThan(300)
    expect(missed.length / mutants.length, summary).toBeLessThanOrEqual(0.05)
  },
)
