import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Component } from 'livue/server'
import { testComponent } from 'livue/testing'
import { afterAll, expect, test } from 'vitest'
import { Cities } from '../../../playground/planner/cities.js'
import { openDatabase } from '../../../playground/planner/database.js'
import { routeMap } from '../../../playground/planner/route-map.js'
import { Trips } from '../../../playground/planner/trips.js'

// Every test here runs on a database of version 1, which `openDatabase` has migrated.
const folder = mkdtempSync(join(tmpdir(), 'livue-planner-'))
const file = join(folder, 'playground.db')
const Database = createRequire(new URL('../../../playground/', import.meta.url))('libsql')
const released = new Database(file)
released.exec(readFileSync(new URL('planner-version-1.sql', import.meta.url), 'utf8'))
released.close()
const database = openDatabase(file)
const [cities, trips] = [new Cities(database), new Trips(database)]
afterAll(() => rmSync(folder, { recursive: true }))

const search = (query: string, limit = 1) => cities.search(query, 'population', true, limit).rows

test('a trip of version 1 opens whole, also the second time', () => {
  for (const each of [trips, new Trips(openDatabase(file))]) {
    expect(each.find(7)).toEqual({ id: 7, name: 'Lakes' })
    expect(each.stops(7)).toMatchObject([
      { id: 12, name: 'Venice', country: 'Italy', nights: 0, note: '', isRemoved: 0 },
      { id: 11, name: 'Zürich', country: 'Switzerland', nights: 5, note: 'Swim', isRemoved: 0 },
    ])
  }
  expect(search('zurich')[0]?.id).toBe(trips.stops(7)[1]?.cityId)
})

test.each([
  ['lodz', 'Łódź'],
  ['ŁÓDŹ', 'Łódź'],
  ['wroclaw', 'Wrocław'],
  ['tromso', 'Tromsø'],
  ['diyarbakir', 'Diyarbakır'],
  ['İZMİR', 'İzmir'],
  ['giessen', 'Gießen'],
  ['Đà Nẵng', 'Da Nang'],
  ['hafnarfjordur', 'Hafnarfjörður'],
  ['turkey', 'Istanbul'],
  ['ivory coast', 'Abidjan'],
  ['xian china', 'Xi’an'],
  ["l'aquila", "L'Aquila"],
  ['aquila italy', "L'Aquila"],
  ['st petersburg russia', 'Saint Petersburg'],
  ['sarajevo bosnia and herz', 'Sarajevo'],
])('%s finds %s', (query, name) => {
  expect(search(query)[0]?.name).toBe(name)
})

test('accented names sort among the others', () => {
  const french = cities.search('france', 'name', false, 20_000).rows.map(({ name }) => name)
  expect(french.indexOf('Évry')).toBeGreaterThan(french.indexOf('Dijon'))
  expect(french.indexOf('Évry')).toBeLessThan(french.indexOf('Grenoble'))
  expect(cities.search('', 'country', true, 1).rows[0]?.country).toBe('Zimbabwe')
})

test.each(['springfield', 'nangka', 'neustadt'])('the cities named %s can be told apart', (query) => {
  const labels = search(query, 200).map(({ name, area, country }) => [name, area, country].join())
  expect(labels.length).toBeGreaterThan(3)
  expect(new Set(labels).size).toBe(labels.length)
})

test('a leg across the date line goes the short way, over land on both sides', async () => {
  const id = trips.create('Pacific')
  for (const query of ['suva fiji', 'apia samoa']) trips.addStop(id, search(query)[0]!.id)
  class RouteMap extends Component {
    render() {
      return routeMap(trips.stops(id), cities)
    }
  }
  const drawn = (await testComponent(RouteMap)).html()
  const xs = (pattern: RegExp) => [...drawn.matchAll(pattern)].map(([, x]) => Number(x))
  const [suva, apia] = xs(/translate\((\d+)/g) as [number, number]
  expect(suva).toBeLessThan(apia)
  for (const stop of [suva, apia]) expect(xs(/M(\d+) /g).some((x) => Math.abs(x - stop) < 10)).toBe(true)
})

test('a move finds its neighbour, even one that someone has just removed', () => {
  const id = trips.create('Moves')
  for (const query of ['oslo', 'bern', 'rome']) trips.addStop(id, search(query)[0]!.id)
  const order = () => trips.stops(id).map((stop) => stop.id)
  const [a, b, c] = order() as [number, number, number]
  trips.setRemoved(id, b, true)
  trips.moveStop(id, c, b)
  expect(order()).toEqual([a, c, b])
  trips.moveStop(id, a, null)
  trips.moveStop(id, 11, c)
  trips.moveStop(id, c, 11)
  expect(order()).toEqual([c, b, a])
})
