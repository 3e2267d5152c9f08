export interface Row {
  id: number
  label: string
  isDone: boolean
}

export type Change = 'change' | 'swap' | 'remove' | 'refill' | 'tenth' | 'replace'

const WORDS = [
  'quiet',
  'amber',
  'northern',
  'narrow',
  'patient',
  'harbour',
  'orchard',
  'lantern',
  'meadow',
  'ferry',
  'ledger',
]

/** A deterministic table that never returns to an earlier state, because a repeat would favour libraries that cache. */
export class Rows {
  all: Row[]
  #nextId = 1
  #step = 0

  constructor(readonly size: number) {
    this.all = Array.from({ length: size }, () => this.#create())
  }

  #create(): Row {
    const id = this.#nextId++
    return { id, label: `${WORDS[id % 5]} ${WORDS[5 + (id % 6)]} ${id}`, isDone: id % 3 === 0 }
  }

  apply(change: Change): void {
    const step = ++this.#step
    const at = (step * 389) % this.all.length
    const edit = (row: Row): Row => ({
      ...row,
      label: `${row.label.split('#')[0]}#${step}`,
      isDone: !row.isDone,
    })
    if (change === 'remove') this.all.splice(at, 1)
    else if (change === 'refill') this.all.push(this.#create())
    else if (change === 'replace') this.all = this.all.map(() => this.#create())
    else if (change === 'swap') {
      const other = (at + (this.all.length >> 1)) % this.all.length
      this.all = this.all.with(at, this.all[other] as Row).with(other, this.all[at] as Row)
    } else {
      const isEdited = (index: number): boolean =>
        change === 'tenth' ? index % 10 === step % 10 : index === at
      this.all = this.all.map((row, index) => (isEdited(index) ? edit(row) : row))
    }
  }

  /** The expected result of `readTable` in the browser. */
  expected(): string {
    return this.all
      .map(({ id, label, isDone }) => `${isDone ? 'done' : ''}|${id}${label}${isDone ? 'Done' : ''}Pick`)
      .join()
  }
}
