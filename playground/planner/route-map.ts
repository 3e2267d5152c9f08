import { html, type View } from 'livue/server'
import type { Cities, Point } from './cities.js'
import type { Stop } from './trips.js'

const WIDTH = 480
const HEIGHT = 220
const EARTH_RADIUS_KM = 6371

const radians = (degrees: number): number => (degrees * Math.PI) / 180

export function kilometresBetween(from: Point, to: Point): number {
  const haversine = (angle: number): number => Math.sin(radians(angle) / 2) ** 2
  const across =
    Math.cos(radians(from.latitude)) *
    Math.cos(radians(to.latitude)) *
    haversine(to.longitude - from.longitude)
  return 2 * EARTH_RADIUS_KM * Math.asin(Math.sqrt(haversine(to.latitude - from.latitude) + across))
}

/** Shifts longitudes by whole turns, so that each leg goes the short way, also across the date line. */
function unwrap(stops: Stop[]): Stop[] {
  let previous = 0
  return stops.map((stop) => {
    previous = stop.longitude + 360 * Math.round((previous - stop.longitude) / 360)
    return { ...stop, longitude: previous }
  })
}

/** The route, over a dotted map that is drawn from the towns round it. */
export function routeMap(route: Stop[], cities: Cities): View {
  const stops = unwrap(route)
  const middleAndSpan = (values: number[]): [number, number] => {
    const [low, high] = [Math.min(...values), Math.max(...values)]
    return [(low + high) / 2, Math.max(high - low, 2)]
  }
  const [latitude, tall] = middleAndSpan(stops.map((stop) => stop.latitude))
  const [longitude, wide] = middleAndSpan(stops.map((stop) => stop.longitude))
  const squeeze = Math.max(Math.cos(radians(latitude)), 0.4)
  const scale = Math.min((HEIGHT - 70) / tall, (WIDTH - 110) / (wide * squeeze))
  const x = (point: Point): number => Math.round(WIDTH / 2 + (point.longitude - longitude) * squeeze * scale)
  const y = (point: Point): number => Math.round(HEIGHT / 2 - (point.latitude - latitude) * scale)

  const [halfTall, halfWide] = [HEIGHT / 2 / scale, WIDTH / 2 / scale / squeeze]
  const bounds = {
    south: latitude - halfTall,
    north: latitude + halfTall,
    west: longitude - halfWide,
    east: longitude + halfWide,
  }
  const land = cities.settledCells(bounds, 8 / scale).map((cell) => `M${x(cell)} ${y(cell)}h0`)

  return html`
    <svg class="map" viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="Map of the route">
      <path class="land" d="${land.join('')}" />
      <polyline class="route" points="${stops.map((stop) => `${x(stop)},${y(stop)}`).join(' ')}" />
      ${stops.map((stop, index) => html`<g key="${stop.id}" transform="translate(${x(stop)} ${y(stop)})"><circle r="10" /><text y="4">${index + 1}</text></g>`)}
    </svg>`
}
