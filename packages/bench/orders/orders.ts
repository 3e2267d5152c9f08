export interface Order {
  id: string
  customer: string
  email: string
  city: string
  total: number
  status: string
  isLate: boolean
}

export const CHANGES = {
  cell: 'One cell',
  tenth: 'Every tenth row',
  every: 'Every row',
  sort: 'Sort',
  replace: 'Replace all',
}
export type OrderChange = keyof typeof CHANGES

const FIRST_NAMES =
  'Ada Bruno Chloe Dmitri Elif Farah Goran Hana Ivo Jun Kofi Lena Mateo Nia Omar Priya'.split(' ')
const LAST_NAMES = 'Adler Baptiste Costa Dahl Eze Fischer Garcia Haddad Ito Jensen Khan Lopez Moreau'.split(
  ' ',
)
const CITIES = 'Accra Bergen Cordoba Dublin Edmonton Fukuoka Graz Hanoi Izmir Jaipur Krakow Lisbon'.split(' ')
const STATUSES = ['open', 'paid', 'packed', 'shipped']
const SORTED_BY = ['total', 'email', 'id'] as const

/** A seeded list of orders, so that every library sees the same series of states. */
export class Orders {
  all: Order[]
  #seed = 1
  #step = 0

  constructor(size: number) {
    this.all = Array.from({ length: size }, () => this.#create())
  }

  /** The Lehmer generator. It repeats no number within 2^31 steps, so ids are unique. */
  #next(): number {
    return (this.#seed = (this.#seed * 48271) % 2147483647)
  }

  #pick(choices: string[]): string {
    return choices[this.#next() % choices.length] as string
  }

  #create(): Order {
    const [first, last] = [this.#pick(FIRST_NAMES), this.#pick(LAST_NAMES)]
    return {
      id: `ord-${this.#next().toString(36)}`,
      customer: `${first} ${last}`,
      email: `${first}.${last}${this.#next() % 100}@example.com`.toLowerCase(),
      city: this.#pick(CITIES),
      total: (this.#next() % 100_000) / 100,
      status: this.#pick(STATUSES),
      isLate: this.#next() % 5 === 0,
    }
  }

  apply(change: OrderChange): void {
    const step = ++this.#step
    if (change === 'replace') this.all = this.all.map(() => this.#create())
    else if (change === 'sort') {
      const field = SORTED_BY[step % SORTED_BY.length] ?? 'id'
      this.all = this.all.toSorted((a, b) => Number(a[field] > b[field]) - Number(a[field] < b[field]))
    } else {
      const period = { cell: this.all.length, tenth: 10, every: 1 }[change]
      this.all = this.all.map((order, index) =>
        index % period === (step * 389) % period
          ? { ...order, total: (Math.round(order.total * 100) + 1 + (this.#next() % 999)) / 100 }
          : order,
      )
    }
  }

  /** The expected result of `readTable` in the browser. */
  expected(): string {
    return this.all
      .map(
        ({ customer, email, city, total, status, isLate }) =>
          `${status}|${customer}${isLate ? 'Late' : ''}${email}${city}${total}Open`,
      )
      .join()
  }
}
