import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { problemsOf } from '../../cli/src/check/problems.js'
import { Project } from '../../cli/src/project/project.js'
import { cases, otherFiles } from './cases.js'
import { createProject } from './support.js'

const IMPORTS = `import { Action, Attribute, Component, Composable, Computed, Guarded, Modelable, Optimistic, PiniaStore, Reactive, State, Upload,
  UploadedFile, UsePagination, Vue, WithDirtyTracking, defineAttribute, html, js, type ViewOf } from 'livue/server'\n`

/** Takes the marks out of a case, and gives the problems that they ask for. */
function read(marked) {
  const expected = []
  let removed = 0
  const written = IMPORTS + marked.replaceAll('´', '`').replaceAll('§{', '${')
  const text = written.replace(/«(.*?)\|(.*?)»/g, (mark, word, message, index) => {
    expected.push({ start: index - removed, message })
    removed += mark.length - word.length
    return word
  })
  return { text, expected }
}

const files = Object.entries(cases).map(([title, marked], index) => ({
  title,
  name: `case-${index}.ts`,
  ...read(marked),
}))
let project, problems
beforeAll(() => {
  project = createProject({
    ...otherFiles,
    ...Object.fromEntries(files.map(({ name, text }) => [name, text])),
  })
  problems = problemsOf(new Project(join(project.folder, 'tsconfig.json')))
})
afterAll(() => project.remove())

test.each(files)('$title', ({ name, text, expected }) => {
  const place = (start) => `${start} ${text.slice(start, start + 20)}`
  const found = problems.filter(({ file }) => file?.fileName.endsWith(`/${name}`))
  expect(found.map(({ start, message }) => `${place(start)}: ${message}`)).toEqual(
    expected.map(({ start, message }) => {
      const match = found.find((one) => one.start === start && one.message.includes(message))
      return `${place(start)}: ${match?.message ?? message}`
    }),
  )
})

test('no other file has a problem', () => {
  expect(
    problems.filter(({ file }) => !file?.fileName.includes('/case-')).map(({ message }) => message),
  ).toEqual([])
})
