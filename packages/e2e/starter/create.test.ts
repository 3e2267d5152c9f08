import { spawnSync } from 'node:child_process'
import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, onTestFinished, test } from 'vitest'

const COMMAND = fileURLToPath(new URL('../../cli/livue.js', import.meta.url))

function scratch() {
  const cwd = mkdtempSync(join(tmpdir(), 'livue-create-'))
  onTestFinished(() => rmSync(cwd, { recursive: true }))
  const create = (...args) =>
    spawnSync(process.execPath, [COMMAND, 'create', ...args], { cwd, encoding: 'utf8' })
  return { cwd, create }
}

test.for([[[]], [['']], [['one', 'two']]])('without a terminal it asks nothing: %j', ([args]) => {
  const { cwd, create } = scratch()
  expect(create(...args)).toMatchObject({ status: 2, stderr: 'Name one folder: livue create my-app\n' })
  expect(readdirSync(cwd)).toEqual([])
})

test.for([
  ['.', 'README.md'],
  ['.', '.gitignore'],
  ['.', 'src'],
  ['app', 'app'],
  ['app/inner', 'app'],
])('writes nothing to %s when the file %s is in the way', ([folder, file]) => {
  const { cwd, create } = scratch()
  writeFileSync(join(cwd, file), 'mine')
  expect(create(folder)).toMatchObject({ status: 2, stderr: expect.stringContaining(`:\n  ${file}\nName`) })
  expect(readdirSync(cwd)).toEqual([file])
  expect(readFileSync(join(cwd, file), 'utf8')).toBe('mine')
})

test('does not write through a broken link', () => {
  const { cwd, create } = scratch()
  symlinkSync('elsewhere', join(cwd, 'Dockerfile'))
  expect(create('.').status).toBe(2)
  expect(readdirSync(cwd)).toEqual(['Dockerfile'])
})

test('fills a folder that holds other files, and gives the package a name that npm accepts', () => {
  const { cwd, create } = scratch()
  const folder = join(cwd, 'My Café')
  mkdirSync(join(folder, '.git'), { recursive: true })
  expect(create('My Café')).toMatchObject({ status: 0, stdout: expect.stringContaining('cd "My Café"') })
  expect(readdirSync(folder)).toEqual(expect.arrayContaining(['.git', '.gitignore', '.dockerignore']))
  expect(JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).name).toBe('my-cafe')
})
