import type { Database } from './database.js'

export interface Trip {
  id: number
  name: string
}

export interface Stop {
  id: number
  cityId: number
  name: string
  country: string
  latitude: number
  longitude: number
  nights: number
  note: string
}

export class Trips {
  constructor(readonly database: Database.Database) {}

  #run(sql: string, ...params: unknown[]): number {
    return Number(this.database.prepare(sql).run(params).lastInsertRowid)
  }

  all(): Trip[] {
    return this.database.prepare('select id, name from trips order by id').all() as Trip[]
  }

  find(id: number): Trip | undefined {
    return this.all().find((trip) => trip.id === id)
  }

  create(name: string): number {
    return this.#run('insert into trips (name) values (?)', name)
  }

  /** Adds a sample trip, so that the first visit does not show an empty page. */
  createSample(): number {
    const id = this.create('Alps to Adriatic')
    const cities = this.database.prepare(
      'select id from cities where name = ? order by population desc limit 1',
    )
    for (const name of ['Zürich', 'Innsbruck', 'Venice', 'Ljubljana'])
      this.addStop(id, (cities.get(name) as { id: number }).id)
    return id
  }

  rename(id: number, name: string): void {
    this.#run('update trips set name = ? where id = ?', name, id)
  }

  delete(id: number): void {
    this.#run('delete from trips where id = ?', id)
  }

  stops(tripId: number): Stop[] {
    const columns = 'stops.id, city_id as cityId, name, country, latitude, longitude, nights, note'
    return this.database
      .prepare(
        `select ${columns} from stops join cities on cities.id = city_id where trip_id = ? order by position`,
      )
      .all(tripId) as Stop[]
  }

  addStop(tripId: number, cityId: number): void {
    const position = '(select coalesce(max(position), 0) + 1 from stops where trip_id = ?)'
    this.#run(
      `insert into stops (trip_id, city_id, position) values (?, ?, ${position})`,
      tripId,
      cityId,
      tripId,
    )
  }

  updateStop(id: number, { nights, note }: Pick<Stop, 'nights' | 'note'>): void {
    this.#run('update stops set nights = ?, note = ? where id = ?', nights, note, id)
  }

  removeStop(tripId: number, id: number): void {
    this.#run('delete from stops where trip_id = ? and id = ?', tripId, id)
  }

  moveStop(tripId: number, id: number, by: number): void {
    const ids = this.stops(tripId).map((stop) => stop.id)
    const from = ids.indexOf(id)
    if (from === -1 || ids[from + by] === undefined) return
    ids.splice(from + by, 0, ...ids.splice(from, 1))
    this.database.transaction(() => {
      ids.forEach((stopId, position) =>
        this.#run('update stops set position = ? where id = ?', position, stopId),
      )
    })()
  }
}
