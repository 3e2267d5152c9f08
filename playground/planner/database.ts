import Database from 'libsql'

export type { Database }

/** A database's `user_version` is the number of these that it has had. Add new ones at the end. */
const MIGRATIONS = [
  `create table cities (
    id integer primary key, name text not null, country text not null,
    population integer not null, latitude real not null, longitude real not null
  );
  create index cities_by_population on cities (population);
  create index cities_by_name on cities (name);
  create index cities_by_country on cities (country, population desc);
  create virtual table city_words using fts5 (name, country, content = '', prefix = '1 2 3', tokenize = 'unicode61 remove_diacritics 2');
  create table trips (id integer primary key autoincrement, name text not null);
  create table stops (
    id integer primary key autoincrement,
    trip_id integer not null references trips on delete cascade,
    city_id integer not null references cities,
    position integer not null, nights integer not null default 2, note text not null default ''
  )`,
  // `Cities` fills the new columns when it finds `city_words` empty.
  `alter table cities add area text not null default '';
  alter table cities add name_key text not null default '';
  alter table cities add country_key text not null default '';
  drop index cities_by_name;
  drop index cities_by_country;
  create index cities_by_name on cities (name_key);
  create index cities_by_country on cities (country_key, population desc);
  drop table city_words;
  create virtual table city_words using fts5 (words, content = '', prefix = '1 2 3');
  alter table stops add is_removed integer not null default 0`,
]

export function openDatabase(file: string): Database.Database {
  const database = new Database(file)
  database.exec('pragma journal_mode = wal; pragma foreign_keys = on')
  const { user_version: version } = database.prepare('pragma user_version').get() as { user_version: number }
  for (let next = version; next < MIGRATIONS.length; next++)
    database.transaction(() => database.exec(`${MIGRATIONS[next]}; pragma user_version = ${next + 1}`))()
  return database
}
