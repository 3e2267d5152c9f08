/** The fewest insertions, deletions, replacements and swaps of neighbours that turn one word into another. */
function distance(from: string, to: string): number {
  const width = to.length + 1
  const table: number[] = []
  const at = (row: number, column: number): number => table[row * width + column] ?? Infinity
  for (let row = 0; row <= from.length; row++) {
    for (let column = 0; column < width; column++) {
      if (row === 0 || column === 0) {
        table.push(row + column)
        continue
      }
      const replaced = at(row - 1, column - 1) + (from[row - 1] === to[column - 1] ? 0 : 1)
      const isSwap =
        row > 1 && column > 1 && from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1]
      const swapped = isSwap ? at(row - 2, column - 2) + 1 : Infinity
      table.push(Math.min(at(row - 1, column) + 1, at(row, column - 1) + 1, replaced, swapped))
    }
  }
  return at(from.length, to.length)
}

/** The known name that a wrong one most likely stands for. */
export function closest(
  wrong: string,
  known: Iterable<string>,
  limit: number = Math.max(1, Math.floor(wrong.length / 3)),
): string | undefined {
  let best: string | undefined
  for (const name of known) {
    if (Math.abs(name.length - wrong.length) > limit) continue
    const edits = distance(wrong.toLowerCase(), name.toLowerCase())
    if (edits <= limit) [best, limit] = [name, edits - 1]
  }
  return best
}

/** For names of which only some are known: the one that is a single slip away. Short words are too alike to tell. */
export const nearMiss = (name: string, known: Iterable<string>): string | undefined =>
  name.length < 4 ? undefined : closest(name, known, 1)

/** The last sentence of a message about an unknown name, with its leading space. */
export const didYouMean = (name: string | undefined): string => (name ? ` Did you mean "${name}"?` : '')
