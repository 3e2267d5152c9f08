// A template's `render` is told which of its dynamics have changed since its last render, as a bit mask.

/** The bit of the dynamic at this index. Those past the width of a small integer share the last one. */
export const bitOf = (index: number): number => 1 << Math.min(index, 29)

/** Set when there is no last render. Index 0 holds the template's id, so no dynamic has this bit. */
export const FIRST_RENDER = 1

export const ALL_CHANGED = -1
