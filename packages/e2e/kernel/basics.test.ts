import { Action, Component, Guarded, State, ValidationError, component, html, unsafeHtml } from 'livue/server'
import { expect, test } from '../support/browser.js'

test('a list is edited through actions, under a strict CSP', async ({ open }) => {
  let todos = [{ id: 1, title: '{{ 6*7 }} costs $errors' }]
  class Todos extends Component {
    @State() title = ''
    @Guarded() nextId = 2
    @Action() add() {
      if (this.title.length < 3) throw new ValidationError({ title: 'Too short.' })
      todos.push({ id: this.nextId++, title: this.title })
      this.title = ''
    }
    @Action() remove(id: number) {
      todos = todos.filter((todo) => todo.id !== id)
    }
    render() {
      return html`
        <section>
          <input v-model="title" @keydown.enter="add()"> <small>{{ left }} left</small>
          <p v-if="$errors.title">{{ $errors.title }}</p>
          <ul>${todos.map((t) => html`<li key="${t.id}">${t.title} <button @click="remove(${t.id})">×</button></li>`)}</ul>
          ${todos.length === 0 && html`<em>Nothing to do</em>`}
        </section>
        @script
        const left = computed(() => 80 - title.value.length)
        return { left }
        @endscript`
    }
  }
  const { page } = await open(Todos)
  await expect(page.locator('small')).toHaveText('80 left')
  await page.fill('input', 'a')
  await page.press('input', 'Enter')
  await expect(page.locator('p')).toHaveText('Too short.')
  await page.fill('input', '<b>milk</b>')
  await page.press('input', 'Enter')
  await expect(page.locator('li')).toHaveText(['{{ 6*7 }} costs $errors ×', '<b>milk</b> ×'])
  await expect(page.locator('input')).toHaveValue('')
  await page.click('li button')
  await expect(page.locator('li')).toHaveText(['<b>milk</b> ×'])
  await page.click('li button')
  await expect(page.locator('em')).toHaveText('Nothing to do')
})

test('actions resolve with their results, and the helper reads and writes state', async ({ open }) => {
  class Sums extends Component {
    @State() isOpen = false
    @State() form = { name: 'Ada' }
    @Action() add(a: number, b: number) {
      return a + b
    }
    render() {
      return html`<div id="root"><i>${String(this.isOpen)} ${this.form.name}</i></div>`
    }
  }
  const { page, requests } = await open(Sums)
  const results = await page.evaluate(`(async () => {
    const livue = LiVue.first(), seen = []
    livue.watch('form.name', (name) => seen.push(name))
    const sums = await Promise.all([livue.call('add', 1, 2), livue.call('add', [3, 4])])
    livue.set('form.name', 'Bo')
    await livue.toggle('isOpen')
    return { sums, seen, text: livue.$el.textContent, id: livue.$el.id, vue: typeof Vue.ref }
  })()`)
  expect(results).toEqual({ sums: [3, 7], seen: ['Bo'], text: 'true Bo', id: 'root', vue: 'function' })
  expect(requests).toHaveLength(2)
})

test('nested templates see v-for and slot variables, and holes in code are data', async ({ open }) => {
  const hostile = `');alert("1")//\\`
  class Loops extends Component {
    @State() names = ['a', 'b']
    @State() said = ''
    @Action() say(text: string) {
      this.said = text
    }
    render() {
      const cell = html`<button :class="{ 'is-${this.said ? 'set' : 'new'}': true }" @click="say(name + ':${hostile}')">{{ index }}</button>`
      return html`<div><p v-for="(name, index) in names">${cell}</p><output>${this.said}</output><b>{{ fromScript }}</b></div>
        @script
        return { fromScript: computed(() => ${this.said.length} + \`|${hostile}\`) }
        @endscript`
    }
  }
  const { page } = await open(Loops)
  await expect(page.locator('button.is-new')).toHaveText(['0', '1'])
  await page.locator('button').nth(1).click()
  await expect(page.locator('output')).toHaveText(`b:${hostile}`)
  await expect(page.locator('button.is-set')).toHaveCount(2)
  await expect(page.locator('b')).toHaveText(`${hostile.length + 2}|${hostile}`)
})

test('a row that reads state follows it without a request', async ({ open }) => {
  class Picker extends Component {
    @State() picked = 0
    render() {
      const rows = [1, 2, 3].map(
        (id) => html`<li key="${id}" :class="{ on: picked === ${id} }" @click="picked = ${id}">${id}</li>`,
      )
      return html`<div><ul v-if="picked !== 3">${rows}</ul><button @click="picked = 1">back</button></div>`
    }
  }
  const { page, requests } = await open(Picker)
  await page.click('text=2')
  await expect(page.locator('.on')).toHaveText('2')
  await page.click('text=3')
  await page.click('button')
  await expect(page.locator('.on')).toHaveText('1')
  await page.click('text=2')
  await expect(page.locator('.on')).toHaveText('2')
  expect(requests).toHaveLength(0)
})

test('@script keeps its refs through server renders, and has the lifecycle and template refs', async ({
  open,
}) => {
  class Local extends Component {
    @State() count = 0
    @Action() increment() {
      this.count++
    }
    render() {
      return html`<div><button ref="button" @click="bump">{{ local }}/${this.count}/{{ log.join() }}</button></div>
        @script
        <script>
        const local = ref(0), button = ref(), log = reactive([])
        onMounted(() => log.push(button.value.tagName))
        watch(count, (value) => log.push(value))
        async function bump() { if (local.value < 5) local.value++; await increment(); await nextTick() }
        return { local, button, log, bump }
        </script>
        @endscript`
    }
  }
  const { page } = await open(Local)
  await page.click('button')
  await expect(page.locator('button')).toHaveText('1/1/BUTTON,1')
  await page.click('button')
  await expect(page.locator('button')).toHaveText('2/2/BUTTON,1,2')
})

test('@teleport moves live content, and waits for a target that comes later', async ({ open, logged }) => {
  class Modal extends Component {
    @State() count = 0
    @Action() increment() {
      this.count++
    }
    render() {
      return html`<div>
        @teleport('body')<div id="modal"><button @click="increment">${this.count}</button></div>@endteleport
        <div id="after"><input></div>
        @teleport('#late')<i>arrived</i>@endteleport
        ${this.count > 0 && html`<p id="late"></p>`}
      </div>`
    }
  }
  const { page } = await open(Modal)
  await page.click('body > #modal button')
  await expect(page.locator('#modal')).toHaveText('1')
  await expect(page.locator('#late i')).toHaveText('arrived')
  expect(logged.splice(0)).toEqual([expect.stringContaining('"#late"')])
})

test('unsafeHtml is markup, but never a template or a component', async ({ open }) => {
  class Article extends Component {
    @State() version = 1
    @Action() next() {
      this.version++
    }
    render() {
      return html`<div>${unsafeHtml(`<b v-if="false">{{ 1 + ${this.version} }}</b>`)}<button @click="next">next</button></div>`
    }
  }
  const { page } = await open(Article)
  await expect(page.locator('b')).toHaveText('{{ 1 + 1 }}')
  await page.click('button')
  await expect(page.locator('b')).toHaveText('{{ 1 + 2 }}')
})

test('unsafeHtml inside v-for follows its rows', async ({ open }) => {
  class Rows extends Component {
    @State() rows = [1, 2]
    render() {
      return html`<p><template v-for="row in rows" :key="row">${unsafeHtml('<b>#</b>')}{{ row }}</template></p>`
    }
  }
  const { page } = await open(Rows)
  for (const rows of [[2, 1], [3, 1, 4, 2], [4], [1, 4]]) {
    await page.evaluate((rows) => LiVue.first().set('rows', rows), rows)
    await expect(page.locator('p')).toHaveText(rows.map((row) => `#${row}`).join(''))
  }
})

test('$watch follows a path or a getter', async ({ open }) => {
  class Watcher extends Component {
    @State() count = 0
    render() {
      return html`<button @click="count++">{{ heard.join() }}</button>
        @script
        const heard = reactive([])
        $watch('count', (value) => heard.push('path ' + value))
        $watch(() => count.value * 2, (value) => heard.push('getter ' + value))
        return { heard }
        @endscript`
    }
  }
  const { page } = await open(Watcher)
  await page.click('button')
  await expect(page.locator('button')).toHaveText('path 1,getter 2')
})

test('LiVue.setup runs for every app, in order, and its components and directives work', async ({ open }) => {
  class Card extends Component {
    @State() label = 'one'
    @Action() rename() {
      this.label = 'two'
    }
    render() {
      return html`<div><fancy-box v-mark :title="label" #default="{ n }">${html`<u>{{ n }} ${this.label}</u>`}</fancy-box><button @click="rename">go</button></div>`
    }
  }
  const script = `
    window.order = []
    LiVue.setup((app) => {
      order.push('first')
      app.component('FancyBox', { props: ['title'], setup: (props, { slots }) => () => Vue.h('section', [props.title, ' ', slots.default({ n: 5 })]) })
    })
    LiVue.setup((app) => { order.push('second'); app.directive('mark', (el) => el.classList.add('marked')) })`
  const { page } = await open(
    html`${component(Card)}${component(Card)}<script defer src="/setup.js"></script>`,
    {
      components: { card: Card },
      routes: (app) =>
        app.get('/setup.js', (c) => c.body(script, 200, { 'Content-Type': 'text/javascript' })),
    },
  )
  expect(await page.evaluate('order')).toEqual(['first', 'second', 'first', 'second'])
  await page.click('button')
  await expect(page.locator('section.marked')).toHaveText(['two 5 two', 'one 5 one'])
  await expect(page.locator('fancy-box')).toHaveCount(0)
})

test('a second copy of the runtime is explained, and the first keeps working', async ({ open, logged }) => {
  class Counter extends Component {
    @State() count = 0
    render() {
      return html`<button @click="count++">{{ count }}</button>`
    }
  }
  const { page } = await open(Counter)
  await page.addScriptTag({ url: '/livue/livue.js' })
  await page.click('button')
  await expect(page.locator('button')).toHaveText('1')
  expect(logged.splice(0)).toEqual([expect.stringContaining('customVue: true')])
})

test('a handler may have several statements, with holes in any', async ({ open }) => {
  class Several extends Component {
    @State() first = ''
    @State() second = 0
    render() {
      return html`<p><button @click="first = 'a;&amp;${'<b>'}'; if (first) { second += ${2} }; second++">{{ first }} {{ second }}</button>
        <i v-for="n in 1" @click="first = n; second = n">{{ n }}</i></p>`
    }
  }
  const { page } = await open(Several)
  await page.click('button')
  await expect(page.locator('button')).toHaveText('a;&<b> 3')
  await page.click('i')
  await expect(page.locator('button')).toHaveText('1 1')
})
