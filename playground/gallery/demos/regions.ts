import { html } from 'livue/server'
import type { Demo } from '../demo.js'

const gear = ['Tent', 'Stove', "Ranger's map {{ 1:25000 }}"]

export default {
  title: 'Regions with x-data',
  summary:
    'This list lives in the browser, with no component behind it. Each row has a scope of its own, and the server’s values arrive as data, whatever characters they hold.',
  group: 'Plain HTML',
  usesPlainHtml: true,
  view: () => html`
    <div class="stack" x-data="{
      items: ${gear},
      draft: '',
      packed: 0,
      get left() { return this.items.length - this.packed },
      add() {
        if (this.draft && !this.items.includes(this.draft)) this.items.push(this.draft)
        this.draft = ''
      },
    }">
      <template x-for="item in items" :key="item">
        <label x-data="{ isPacked: false }">
          <input type="checkbox" x-model="isPacked" @change="packed += isPacked ? 1 : -1">
          <span x-text="item" :class="{ muted: isPacked }"></span>
        </label>
      </template>
      <form class="row" @submit.prevent="add()">
        <label>Something else <input x-model.trim="draft"></label>
        <button class="primary">Add</button>
      </form>
      <p role="status" x-text="left ? left + ' left to pack.' : 'All packed.'"></p>
    </div>`,
} satisfies Demo
