import { Action, Component, Guarded, State, html, type View } from 'livue/server'
import type { Change, Row, Rows } from './rows.js'

// The same table for each library: text, a conditional cell, a bound class and a handler in every row.

export const tables = new Map<string, Rows>()

export class Table extends Component {
  @Guarded() table = ''

  @Action() apply(change: Change): void {
    tables.get(this.table)?.apply(change)
  }

  @Action() pick(): void {}

  render(): View {
    const row = ({ id, label, isDone }: Row): View =>
      html`<tr key="${id}" :class="{ done: ${isDone} }"><td>${id}</td><td>${label}</td><td>${isDone && html`<b>Done</b>`}</td><td><button @click="pick(${id})">Pick</button></td></tr>`
    return html`<div><button id="go" @click="apply(window.change)">Go</button><table><tbody>${tables.get(this.table)?.all.map(row)}</tbody></table></div>`
  }
}

export class Counter extends Component {
  @State() label = ''
  @State() count = 0

  @Action() increment(): void {
    this.count++
  }

  render(): View {
    return html`<article :class="{ busy: count > 9 }"><h2>${this.label}</h2><p v-if="count">{{ count }} so far</p><input v-model="label"><button @click="increment()">Add to ${this.count}</button></article>`
  }
}

class Counters extends Component {
  @Guarded() size = 0

  render(): View {
    return html`<div>${Array.from({ length: this.size }, (_, n) => html`<livue:counter key="${n}" label="Counter ${n}" />`)}</div>`
  }
}

export const components = { table: Table, counter: Counter, counters: Counters }

/** Markup for the DOM-morphing libraries. Alpine's morph matches rows by `key`, and the others by `id`. */
export function tableHtml(rows: Row[], keyAttribute = 'id'): string {
  const row = ({ id, label, isDone }: Row): string =>
    `<tr ${keyAttribute}="row-${id}" class="${isDone ? 'done' : ''}"><td>${id}</td><td>${label}</td><td>${isDone ? '<b>Done</b>' : ''}</td><td><button onclick="pick(${id})">Pick</button></td></tr>`
  return `<div id="root"><button id="go" onclick="update()">Go</button><table><tbody>${rows.map(row).join('')}</tbody></table></div>`
}

/** A Vue template with the data printed into it, as the Laravel package sends. */
export function tableTemplate(rows: Row[], rootAttributes = ''): string {
  const row = ({ id, label, isDone }: Row): string =>
    `<tr key="${id}" :class="{ done: ${isDone} }"><td>${id}</td><td>${label}</td><td>${isDone ? '<b>Done</b>' : ''}</td><td><button @click="pick(${id})">Pick</button></td></tr>`
  return `<div${rootAttributes}><button id="go" @click="apply(window.change)">Go</button><table><tbody>${rows.map(row).join('')}</tbody></table></div>`
}

export function counterTemplate(n: number): string {
  return `<article data-state='{"label":"Counter ${n}","count":0}' :class="{ busy: count > 9 }"><h2>Counter ${n}</h2><p v-if="count">{{ count }} so far</p><input v-model="label"><button @click="increment()">Add to 0</button></article>`
}

/** Hand-written Vue, which gets its rows as JSON. */
export const VUE_TEMPLATE =
  '<div><button id="go" @click="update()">Go</button><table><tbody><tr v-for="row in rows" :key="row.id" :class="{ done: row.isDone }"><td>{{ row.id }}</td><td>{{ row.label }}</td><td><b v-if="row.isDone">Done</b></td><td><button @click="pick(row.id)">Pick</button></td></tr></tbody></table></div>'
