import { readFileSync } from 'node:fs'

/** The declarations that generated code refers to. This file and the built ones are both one folder deep. */
export const readViewTypes = (): string =>
  readFileSync(new URL('../types/views.d.mts', import.meta.url), 'utf8')
