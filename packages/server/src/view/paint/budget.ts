/** What a Vue component costs, in rows. */
const COMPONENT_COST = 10
/** This many characters of text cost one row. */
const TEXT_PER_ROW = 1000

/**
 * Bounds the work of one page's `v-for` loops, whose sizes may come from the address. Everything that a
 * loop can multiply draws on it, but only loops are refused: the rest of a view is as large as the server made it.
 */
export class Budget {
  /** Whether a loop has been left to the browser. */
  hasRefused = false

  constructor(public left: number) {}

  /** Takes `rows` from the budget if it has that many. */
  allows(rows: number): boolean {
    if (rows > this.left) {
      this.hasRefused = true
      return false
    }
    this.left -= rows
    return true
  }

  countComponent(): void {
    this.left -= COMPONENT_COST
  }

  countText(text: string): void {
    if (text.length >= TEXT_PER_ROW) this.left -= Math.floor(text.length / TEXT_PER_ROW)
  }
}
