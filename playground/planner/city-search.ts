import { Action, Component, Guarded, State, Url, html, type View } from 'livue/server'
import { COLUMNS, type City, type Column } from './cities.js'

const PAGE_SIZE = 12
const HEADINGS: Record<Column, string> = { name: 'City', country: 'Country', population: 'Population' }

export const count = (value: number): string => Math.round(value).toLocaleString('en')

export class CitySearch extends Component {
  @Url({ as: 'q' }) query = ''
  @State() sort = 'population'
  @State() isDescending = true
  @Guarded() limit = PAGE_SIZE

  updatedQuery(): void {
    this.limit = PAGE_SIZE
  }

  @Action() sortBy(column: string): void {
    this.isDescending = column === this.sort ? !this.isDescending : column === 'population'
    this.sort = column
  }

  @Action() showMore(): void {
    this.limit += PAGE_SIZE * 4
  }

  #heading(column: Column): View {
    const order = this.sort === column && (this.isDescending ? 'descending' : 'ascending')
    return html`
      <th key="${column}" scope="col" class="${column}" aria-sort="${order}">
        <button @click="sortBy(${column})">${HEADINGS[column]}</button>
      </th>`
  }

  #row({ id, name, country, population }: City): View {
    return html`
      <tr key="${id}">
        <th scope="row">${name}</th>
        <td>${country}</td>
        <td class="population">${count(population)}</td>
        <td class="add"><button aria-label="Add ${name} to the trip" @click="livue.dispatch('city-picked', ${id})">Add</button></td>
      </tr>`
  }

  render(): View {
    const sort = COLUMNS.find((column) => column === this.sort) ?? 'population'
    const { rows, total } = this.context.cities.search(this.query, sort, this.isDescending, this.limit)
    return html`
      <section class="card search" aria-labelledby="search-title">
        <div class="card-head">
          <h2 id="search-title">Where next?</h2>
          <span class="muted" role="status">${count(total)} ${total === 1 ? 'city' : 'cities'}</span>
        </div>
        <input type="search" v-model.live.debounce.120ms="query" placeholder="A city, a country, or both" aria-label="Search cities">
        ${
          total === 0
            ? html`<p class="empty">No city matches “${this.query}”. Try fewer letters.</p>`
            : html`
              <table>
                <thead>
                  <tr>${COLUMNS.map((column) => this.#heading(column))}<td></td></tr>
                </thead>
                <tbody>${rows.map((city) => this.#row(city))}</tbody>
              </table>`
        }
        ${rows.length < total && html`<button class="more" @click="showMore()">Show more</button>`}
      </section>`
  }
}
