import { db } from './database.js'

export interface Task {
  id: number
  title: string
  notes: string
  done: 0 | 1
}

type Draft = Pick<Task, 'title' | 'notes'>

export const tasks = {
  all: () => db.prepare('select id, title, notes, done from tasks order by position').all() as Task[],

  find: (id: number) =>
    db.prepare('select id, title, notes, done from tasks where id = ?').get(id) as Task | undefined,

  add({ title, notes }: Draft) {
    db.prepare(
      'insert into tasks (title, notes, position) select ?, ?, coalesce(max(position), 0) + 1 from tasks',
    ).run(title, notes)
  },

  /** Gives false if the task is gone. */
  update: (id: number, { title, notes }: Draft) =>
    db.prepare('update tasks set title = ?, notes = ? where id = ?').run(title, notes, id).changes > 0,

  setDone(id: number, isDone: boolean) {
    db.prepare('update tasks set done = ? where id = ?').run(Number(isDone), id)
  },

  /** Puts a task before another, or else last. Unlike an index, that stays right when others edit the list. */
  move(id: number, beforeId: number | null) {
    db.transaction(() => {
      const ids = tasks
        .all()
        .map((task) => task.id)
        .filter((other) => other !== id)
      const index = ids.findIndex((other) => other === beforeId)
      ids.splice(index === -1 ? ids.length : index, 0, id)
      const place = db.prepare('update tasks set position = ? where id = ?')
      ids.forEach((each, position) => place.run(position, each))
    }).immediate()
  },

  remove(id: number) {
    db.prepare('delete from tasks where id = ?').run(id)
  },
}
