import { Action, Component, Guarded, State, html, type View } from 'livue/server'
import type { Order, OrderChange, Orders } from './orders.js'

// The same table for each library: text keys, six cells, a conditional badge, a bound class,
// a handler, and a checkbox that is bound to a list in the state.

export const orderLists = new Map<string, Orders>()

export class OrderTable extends Component {
  @Guarded() list = ''
  @State() selected: string[] = []

  @Action() apply(change: OrderChange): void {
    orderLists.get(this.list)?.apply(change)
  }

  @Action() open(): void {}

  render(): View {
    const row = ({ id, customer, email, city, total, status, isLate }: Order): View =>
      html`<tr key="${id}" :class="${status}"><td><input type="checkbox" v-model="selected" :value="${id}"></td><td>${customer}${isLate && html`<b>Late</b>`}</td><td>${email}</td><td>${city}</td><td>${total}</td><td><button @click="open(${id})">Open</button></td></tr>`
    return html`<div><button id="go" @click="apply(window.change)">Go</button><output>{{ selected.length }}</output><table><tbody>${orderLists.get(this.list)?.all.map(row)}</tbody></table></div>`
  }
}

/** Markup for the DOM-morphing libraries. Alpine's morph matches rows by `key`, and the others by `id`. */
export function ordersHtml(orders: Order[], keyAttribute: string): string {
  const row = ({ id, customer, email, city, total, status, isLate }: Order): string =>
    `<tr ${keyAttribute}="${id}" class="${status}"><td><input type="checkbox" name="selected" value="${id}"></td><td>${customer}${isLate ? '<b>Late</b>' : ''}</td><td>${email}</td><td>${city}</td><td>${total}</td><td><button onclick="open('${id}')">Open</button></td></tr>`
  return `<div id="root"><button id="go" onclick="update()">Go</button><output>0</output><table><tbody>${orders.map(row).join('')}</tbody></table></div>`
}

/** Each reply brings new objects, so the list names their fields. Without `selected`, Vue's checkboxes would write to a stale list. */
const MEMO = 'v-memo="[row.customer, row.email, row.city, row.total, row.status, row.isLate, selected]"'

/** Hand-written Vue, which gets its rows as JSON. Vapor has no `v-memo`, and needs none. */
export const vueTemplate = (isVapor: boolean): string =>
  `<div><button id="go" @click="update()">Go</button><output>{{ selected.length }}</output><table><tbody><tr v-for="row in rows" :key="row.id" ${isVapor ? '' : MEMO} :class="row.status"><td><input type="checkbox" v-model="selected" :value="row.id"></td><td>{{ row.customer }}<b v-if="row.isLate">Late</b></td><td>{{ row.email }}</td><td>{{ row.city }}</td><td>{{ row.total }}</td><td><button @click="open(row.id)">Open</button></td></tr></tbody></table></div>`

export const vueComponent = (isVapor: boolean): string => `<script setup ${isVapor ? 'vapor' : ''}>
import { shallowRef } from 'vue'
const rows = shallowRef(JSON.parse(document.getElementById('rows').textContent))
const selected = shallowRef([])
const open = () => {}
async function update() {
  const { peer, table } = document.body.dataset
  const response = await fetch('/next/' + peer + '/' + table + '/' + window.change, { method: 'POST' })
  rows.value = JSON.parse(await response.text())
}
</script>
<template>${vueTemplate(isVapor)}</template>`
