import { Action, Component, Guarded, Reactive, Url, html, type View } from 'livue/server'
import { COLUMNS, type City, type Column } from './cities.js'
import { count } from './text.js'

const PAGE_SIZE = 12
const HEADINGS: Record<Column, string> = { name: 'City', country: 'Country', population: 'Population' }

export class CitySearch extends Component {
  @Url({ as: 'q' }) query = ''
  @Url() sort = 'population'
  @Url({ as: 'desc' }) isDescending = true
  @Guarded() limit = PAGE_SIZE
  @Reactive() pickedIds: number[] = []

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

  #row({ id, name, area, country, population }: City): View {
    const isPicked = this.pickedIds.includes(id)
    const label = `Add ${name}${area && ` (${area})`} to the trip${isPicked ? ' again' : ''}`
    return html`
      <tr key="${id}">
        <th scope="row">${name} <small class="muted">${area}</small></th>
        <td>${country}</td>
        <td class="population">${count(population)}</td>
        <td class="add"><button aria-label="${label}" @click="livue.dispatch('picked', ${id})">${isPicked ? '✓' : 'Add'}</button></td>
      </tr>`
  }

  #noMatch(): View {
    const advice = /(?!\p{Script=Latin})\p{L}/u.test(this.query)
      ? 'Cities are listed in Latin letters, most by their English names, such as Moscow or Tokyo.'
      : 'Try fewer letters, or its English name.'
    return html`<p class="empty">No city matches “${this.query}”. ${advice}</p>`
  }

  render(): View {
    const sort = COLUMNS.find((column) => column === this.sort) ?? 'population'
    const { rows, total } = this.context.cities.search(this.query, sort, this.isDescending, this.limit)
    // The button stays after the last page, because it has the focus.
    const isAll = rows.length === total
    return html`
      <section class="card search" aria-labelledby="search-title">
        <div class="card-head">
          <h2 id="search-title">Where next?</h2>
          <span class="muted" role="status">${count(total)} ${total === 1 ? 'city' : 'cities'}</span>
        </div>
        <input type="search" v-model.live.debounce.120ms="query" placeholder="A city, a country, or both" aria-label="Search cities">
        ${
          total === 0
            ? this.#noMatch()
            : html`
              <table>
                <thead>
                  <tr>${COLUMNS.map((column) => this.#heading(column))}<td></td></tr>
                </thead>
                <tbody>${rows.map((city) => this.#row(city))}</tbody>
              </table>`
        }
        ${total > PAGE_SIZE && html`<button class="more" aria-disabled="${isAll}" @click="showMore()">${isAll ? 'No more cities' : 'Show more'}</button>`}
      </section>`
  }
}
