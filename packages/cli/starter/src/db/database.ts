import { mkdirSync } from 'node:fs'
import { dirname } from 'node:path'
import Database from 'libsql'

/** Each runs once, in order. To change the schema, add one at the end. */
const MIGRATIONS = [
  `create table users (
    id integer primary key autoincrement,
    name text not null,
    email text not null unique,
    password_hash text not null
  );
  create table sessions (
    token_hash text primary key,
    user_id integer not null references users on delete cascade,
    expires_at integer not null
  );
  create table tasks (
    id integer primary key autoincrement,
    title text not null,
    notes text not null,
    done integer not null default 0,
    position integer not null
  )`,
]

const file = process.env.DATABASE_FILE ?? 'storage/app.db'
mkdirSync(dirname(file), { recursive: true })

export const db = new Database(file)
db.exec('pragma busy_timeout = 5000; pragma journal_mode = wal; pragma foreign_keys = on')

db.transaction(() => {
  const { user_version: applied } = db.prepare('pragma user_version').get() as { user_version: number }
  for (const [index, sql] of MIGRATIONS.entries())
    if (index >= applied) db.exec(`${sql}; pragma user_version = ${index + 1}`)
}).immediate()
