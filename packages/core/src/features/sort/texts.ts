import type { Runtime } from '../../kernel/types.js'

/** Where an item is. `position` counts from 1. `item` and `list` are labels, and `list` may be empty. */
export interface SortPlace {
  item: string
  list: string
  position: number
  count: number
}

const where = ({ position, count, list }: SortPlace): string =>
  `position ${position} of ${count}${list && ` in ${list}`}`

const DEFAULT_TEXTS = {
  instructions: 'Press Space to pick up, the arrow keys to move, Space to drop, and Escape to cancel.',
  picked: (place: SortPlace) => `Picked up ${place.item}, ${where(place)}.`,
  moved: (place: SortPlace) => `${place.item}, ${where(place)}.`,
  dropped: (place: SortPlace) => `Dropped ${place.item} at ${where(place)}.`,
  returned: (place: SortPlace) => `${place.item} is back at ${where(place)}.`,
}

export type SortTexts = typeof DEFAULT_TEXTS

declare module '../configure.js' {
  interface Settings {
    /** What `v-sort` says to screen readers. */
    sortTexts?: Partial<SortTexts>
  }
}

export const textsOf = ({ config }: Runtime): SortTexts => ({ ...DEFAULT_TEXTS, ...config.sortTexts })
