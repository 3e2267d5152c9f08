import type { Database } from './database.js'
import { importCities } from './import-cities.js'
import { plainWords } from './text.js'

export interface Point {
  latitude: number
  longitude: number
}

export interface City extends Point {
  id: number
  name: string
  /** Tells the city from its namesakes in the same country, and is empty if it has none. */
  area: string
  country: string
  population: number
}

/** `west` and `east` may lie beyond ±180°. */
export type Bounds = Record<'south' | 'north' | 'west' | 'east', number>

export const COLUMNS = ['name', 'country', 'population'] as const
export type Column = (typeof COLUMNS)[number]

const SORT_KEYS: Record<Column, string> = {
  name: 'name_key',
  country: 'country_key',
  population: 'population',
}
const CACHED_MAPS = 20

export class Cities {
  /** Finding the land scans every city, and a map's bounds seldom change between renders. */
  readonly #land = new Map<string, Point[]>()

  constructor(readonly database: Database.Database) {
    if (database.prepare('select rowid from city_words limit 1').all().length === 0) importCities(database)
  }

  /** Finds cities by word prefixes of their name or country, ignoring case and accents. Every word must match. */
  search(query: string, sort: Column, isDescending: boolean, limit: number): { rows: City[]; total: number } {
    const words = plainWords(query).slice(0, 8)
    const where = query.trim() ? 'where id in (select rowid from city_words where city_words match ?)' : ''
    const params = where ? [words.map((word) => `"${word}"*`).join(' ') || '""'] : []
    const order = `${SORT_KEYS[sort]} ${isDescending ? 'desc' : 'asc'}, population desc`
    const rows = this.database
      .prepare(`select * from cities ${where} order by ${order} limit ${limit}`)
      .all(params) as City[]
    const { total } = this.database.prepare(`select count(*) as total from cities ${where}`).get(params) as {
      total: number
    }
    return { rows, total }
  }

  find(id: number): City | undefined {
    return this.database.prepare('select * from cities where id = ?').all(id)[0] as City | undefined
  }

  /** The centres of the grid cells that contain a town. The map draws land as a dot for each. */
  settledCells(bounds: Bounds, size: number): Point[] {
    const key = JSON.stringify([bounds, size])
    const cached = this.#land.get(key)
    if (cached) return cached
    const cells = this.database
      .prepare(
        `select distinct round(latitude / :size) * :size as latitude, round(unwrapped / :size) * :size as longitude
         from (select latitude, longitude + 360 * round(((:west + :east) / 2 - longitude) / 360) as unwrapped from cities)
         where latitude between :south and :north and unwrapped between :west and :east`,
      )
      .all({ ...bounds, size }) as Point[]
    if (this.#land.size === CACHED_MAPS) this.#land.clear()
    this.#land.set(key, cells)
    return cells
  }
}
