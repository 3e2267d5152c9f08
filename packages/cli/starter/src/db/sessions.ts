import { hash, randomBytes } from 'node:crypto'
import { db } from './database.js'
import type { User } from './users.js'

export const SESSION_SECONDS = 30 * 24 * 60 * 60

/** Only a token's hash is stored, so a copy of the database signs nobody in. */
export const sessions = {
  add(userId: number) {
    const token = randomBytes(32).toString('base64url')
    db.exec('delete from sessions where expires_at <= unixepoch()')
    db.prepare('insert into sessions values (?, ?, unixepoch() + ?)').run(
      hash('sha256', token),
      userId,
      SESSION_SECONDS,
    )
    return token
  },

  userOf(token: string): User | undefined {
    const row = db
      .prepare(
        'select id, name from sessions join users on id = user_id where token_hash = ? and expires_at > unixepoch()',
      )
      .get(hash('sha256', token)) as User | undefined
    return row && { id: row.id, name: row.name }
  },

  remove(token: string) {
    db.prepare('delete from sessions where token_hash = ?').run(hash('sha256', token))
  },
}
