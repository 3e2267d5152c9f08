import { Component, Css, Js, State, html, type View } from 'livue/server'
import type { Demo } from '../demo.js'

const SCRIPT = `window.toBars = (values) => values.map((value) => '▁▂▃▄▅▆▇█'[value]).join('')`
const STYLE = '.bars { font-size: 2rem; color: seagreen }'

@Js('/demo/assets/bars.js')
@Css('/demo/assets/bars.css')
class Bars extends Component {
  render(): View {
    return html`<p class="bars" role="img" aria-label="A bar chart">{{ window.toBars([1, 3, 2, 5, 7, 4, 6]) }}</p>`
  }
}

class Report extends Component {
  @State() showsChart = false

  render(): View {
    return html`
      <div class="stack">
        <label><input type="checkbox" v-model.live="showsChart"> Show the chart</label>
        ${this.showsChart && html`<livue:asset-bars />`}
      </div>`
  }
}

export default {
  title: 'Scripts and styles',
  summary:
    'The chart’s script and stylesheet load the first time it is shown, before it starts, and only once.',
  group: 'Pages',
  components: { 'asset-report': Report, 'asset-bars': Bars },
  view: () => html`<livue:asset-report />`,
  routes(app) {
    app.get('/demo/assets/bars.js', (c) =>
      c.body(SCRIPT, 200, { 'Content-Type': 'text/javascript; charset=utf-8' }),
    )
    app.get('/demo/assets/bars.css', (c) => c.body(STYLE, 200, { 'Content-Type': 'text/css' }))
  },
} satisfies Demo
