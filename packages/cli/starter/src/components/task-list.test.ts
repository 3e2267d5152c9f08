import { testComponent } from 'livue/testing'
import { beforeEach, expect, test } from 'vitest'
import { db } from '../db/database.js'
import { tasks } from '../db/tasks.js'
import type { User } from '../db/users.js'
import { Modal } from './modal.js'
import { TaskList } from './task-list.js'

const user = { id: 1, name: 'Ada' }

const openAs = (user?: User) =>
  testComponent(TaskList, {}, { components: { modal: Modal }, context: () => ({ user }) })

const titles = () => tasks.all().map(({ title }) => title)

beforeEach(() => void db.exec('delete from tasks'))

test('is only for people who are signed in', async () => {
  await expect(openAs(undefined)).rejects.toMatchObject({ status: 403 })
})

test('keeps the form open until the task is valid', async () => {
  const list = await openAs(user)
  await list.call('edit', null)
  await list.call('save')
  expect(list.text()).toContain('Give the task a title.')
  expect(list.state.isEditing).toBe(true)

  await list.set('draft.title', ' Buy tea ')
  await list.call('save')
  expect(titles()).toEqual(['Buy tea'])
  expect(list.state.isEditing).toBe(false)
})

test('keeps an edit to a task that someone else has deleted', async () => {
  tasks.add({ title: 'Buy tea', notes: '' })
  const [{ id }] = tasks.all()
  const list = await openAs(user)
  await list.call('edit', id)
  tasks.remove(id)
  await list.set('draft.title', 'Buy green tea')
  await list.call('save')
  expect(titles()).toEqual(['Buy green tea'])
})

test('moves a task, and tells the other tabs', async () => {
  for (const title of ['One', 'Two', 'Three']) tasks.add({ title, notes: '' })
  const [one, , three] = tasks.all()
  const list = await openAs(user)
  await list.call('move', three.id, one.id)
  expect(titles()).toEqual(['Three', 'One', 'Two'])
  expect(list.broadcasts).toMatchObject([{ topic: 'tasks' }])
})
