import { Component, State, html } from 'livue/server'
import { defineAsyncComponent, h } from 'vue'
import { expect, gate, test, whenStarted } from '../support/browser.js'

class Report extends Component {
  @State() total = 3
  render() {
    return html`<div><sales-chart :total="total" @click="total++" /></div>`
  }
}

const CHART = `export default { props: ['total'], render() { return Vue.h('figure', 'Total ' + this.total) } }`
const Chart = { props: ['total'], setup: (props) => () => h('figure', `Total ${props.total}`) }
const REGISTER = `addEventListener('livue:init', () => LiVue.setup((app) =>
  app.component('SalesChart', Vue.defineAsyncComponent(() => import(location.origin + '/chart.js')))))`

test('an asynchronous component is in the first paint, and keeps its element at start-up', async ({
  open,
}) => {
  let chart
  const { page } = await open(Report, {
    started: false,
    vue: (app) =>
      app.component(
        'SalesChart',
        defineAsyncComponent(async () => Chart),
      ),
    routes: (app) => app.get('/chart.js', (c) => c.body(CHART, 200, { 'Content-Type': 'text/javascript' })),
    async before(page) {
      await page.addInitScript(REGISTER)
      chart = await gate(page, '**/chart.js')
    },
  })
  await chart.held()
  await page.locator('figure').evaluate((figure) => Object.assign(figure, { isServed: true }))
  chart.open()
  await whenStarted(page)
  await page.click('figure')
  await expect(page.locator('figure')).toHaveText('Total 4')
  await expect(page.locator('figure')).toHaveJSProperty('isServed', true)
})
