// What `livue/vite` adds to a view, and the names that its output shares with the view compiler.

export interface Prebuilt {
  /** Set in development. It names the view in a way that survives edits, so that a saved style remounts nothing. */
  stableId?: string
  /** The script as JavaScript, without its imports, and with a `holeName` for each hole. */
  code?: string
  /** The browser module that holds the script's imports, and their local names. */
  imports?: { id: string; names: string[] }
  /** The server's copies of the imported components, by local name. */
  imported?: Record<string, unknown>
}

/** The key of a method of `html`, which takes a `Prebuilt` and gives the tag for that view. */
export const PREBUILT_TAG = 'livue.prebuilt'

export { IMPORTS } from '../../../../protocol/src/wire/assets.js'

/** In development, a member of a module's values in `IMPORTS` that changes when one of the imported files is saved. */
export const IMPORTS_VERSION = '$$version'

/** Stands for a hole as a plain name. Inside a string, the TypeScript compiler could fold it as a constant. */
export const holeName = (hole: number, as: 'value' | 'text'): string => `$$livue_${as}_${hole}`
export const HOLE_NAME = /\$\$livue_(value|text)_(\d+)/g
