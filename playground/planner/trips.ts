import type { City } from './cities.js'
import type { Database } from './database.js'

export interface Trip {
  id: number
  name: string
}

/** What the travellers write about a stop. */
export interface Stay {
  nights: number
  note: string
}

export interface Stop extends Stay, Omit<City, 'population'> {
  cityId: number
  /** A removed stop keeps its place and its stay, so that removing it can be undone. */
  isRemoved: 0 | 1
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

  /** In order, with the removed ones. */
  stops(tripId: number): Stop[] {
    const columns =
      'stops.id, city_id as cityId, name, area, country, latitude, longitude, nights, note, is_removed as isRemoved'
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

  stay(stopId: number): Stay | undefined {
    return this.database.prepare('select nights, note from stops where id = ?').all(stopId)[0] as
      Stay | undefined
  }

  /** Changes only what is given, so that two people can edit one stop at once. */
  updateStay(stopId: number, { nights, note }: Partial<Stay>): void {
    const changes = 'nights = coalesce(?, nights), note = coalesce(?, note)'
    this.#run(`update stops set ${changes} where id = ?`, nights ?? null, note ?? null, stopId)
  }

  setRemoved(tripId: number, id: number, isRemoved: boolean): void {
    this.#run('update stops set is_removed = ? where trip_id = ? and id = ?', Number(isRemoved), tripId, id)
  }

  /** Takes a neighbour, or null for the end. An index would miss if someone else has just changed the list. */
  moveStop(tripId: number, id: number, beforeId: number | null): void {
    const ids = this.stops(tripId).map((stop) => stop.id)
    if (!ids.includes(id) || id === beforeId) return
    ids.splice(ids.indexOf(id), 1)
    const index = beforeId === null ? ids.length : ids.indexOf(beforeId)
    if (index === -1) return
    ids.splice(index, 0, id)
    this.database.transaction(() => {
      ids.forEach((stopId, position) =>
        this.#run('update stops set position = ? where id = ?', position, stopId),
      )
    })()
  }
}
