import { join } from 'node:path'
import { expect, test } from 'vitest'
import { problemsIn } from '../../cli/src/check/problems.js'
import { Project } from '../../cli/src/project/project.js'
import { identifiersIn, misspell } from './mutants.js'
import { root } from './support.js'

const COPIES_OF_A_FILE = 4

/**
 * Checks one copy of a file for each batch of its identifiers, with all of that batch misspelt. The copies stand
 * beside their files, in one program. Gives the identifiers that no problem satisfies `isRight` for.
 */
function survivorsOf(project, batches, isRight) {
  const { config } = project
  const copies = batches.map((batch, index) => {
    const { fileName, text } = batch[0].file
    const mutate = (rest, { word, position }) =>
      rest.slice(0, position) + misspell(word) + rest.slice(position + word.length)
    return {
      batch,
      path: fileName.replace(/\.ts$/, `.${batch.length}.${index}.ts`),
      text: batch.reduceRight(mutate, text),
    }
  })
  for (const { path, text } of copies) project.files.override(path, text)
  project.config = { ...config, fileNames: [...config.fileNames, ...copies.map(({ path }) => path)] }
  const program = project.checked().getProgram()
  const survivors = copies.flatMap(({ batch, path, text }) => {
    const problems = problemsIn(project, path, program)
    // Each misspelling is one letter longer, and moves the later ones.
    return batch.filter(
      ({ word, position }, index) =>
        !problems.some((problem) => isRight(problem, { word, text, position: position + index })),
    )
  })
  project.config = config
  return survivors
}

const isAtWord = ({ start }, { position }) => start === position
/** A misspelt declaration is a valid one. Its right place is a use that has lost it. */
const isAtWordOrUse = (problem, mutant) =>
  isAtWord(problem, mutant) || mutant.text.slice(problem.start, problem.end) === mutant.word

test(
  "at least 95% of the misspellings in the playground's views are reported at their place",
  { timeout: 240_000 },
  () => {
    const project = new Project(join(root, 'playground/tsconfig.json'))
    const { catalogue } = project
    const byFile = catalogue.files.map((file) =>
      catalogue
        .viewsOf(file)
        .flatMap(identifiersIn)
        .map((one) => ({ ...one, file }))
        .sort((a, b) => a.position - b.position),
    )
    const all = byFile.flat()
    expect(all.filter(({ file, word, position }) => !file.text.startsWith(word, position))).toEqual([])

    // One misspelling can hide another, so those that survive in a batch are tried again alone.
    const batches = byFile.flatMap((found) =>
      Array.from({ length: Math.min(COPIES_OF_A_FILE, found.length) }, (_, copy) =>
        found.filter((_, index) => index % COPIES_OF_A_FILE === copy),
      ),
    )
    const missed = survivorsOf(
      project,
      survivorsOf(project, batches, isAtWord).map((one) => [one]),
      isAtWordOrUse,
    )

    const kinds = {}
    for (const { kind, word } of missed) (kinds[kind] ??= []).push(word)
    const lines = Object.entries(kinds).map(([kind, words]) => `  ${kind}: ${words.join(', ')}`)
    const summary = [`${all.length - missed.length} of ${all.length} reported. Not reported:`, ...lines].join(
      '\n',
    )
    console.info(summary)
    expect(all.length).toBeGreaterThan(300)
    expect(missed.length / all.length, summary).toBeLessThanOrEqual(0.05)
  },
)
