import { db } from './database.js'
import { hashPassword, verifyPassword } from './passwords.js'

export interface User {
  id: number
  name: string
}

export const users = {
  /** Gives `undefined` if the address is taken. */
  async add({ name, email, password }: { name: string; email: string; password: string }) {
    const { changes, lastInsertRowid } = db
      .prepare('insert into users (name, email, password_hash) values (?, ?, ?) on conflict do nothing')
      .run(name, email, await hashPassword(password))
    return changes > 0 ? { id: Number(lastInsertRowid), name } : undefined
  },

  async authenticate({ email, password }: { email: string; password: string }) {
    const row = db.prepare('select id, name, password_hash as hash from users where email = ?').get(email) as
      (User & { hash: string }) | undefined
    const isRight = await verifyPassword(password, row?.hash)
    return row && isRight ? { id: row.id, name: row.name } : undefined
  },
}
