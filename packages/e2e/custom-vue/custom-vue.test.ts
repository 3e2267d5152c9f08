import { fileURLToPath } from 'node:url'
import vue from '@vitejs/plugin-vue'
import { Action, Component, Island, State, component, html } from 'livue/server'
import livue from 'livue/vite'
import { build } from 'vite'
import { beforeAll, describe } from 'vitest'
import { expect, test } from '../support/browser.js'

class Counted extends Component {
  @State() renders = 0
  rendering() {
    this.renders++
  }
}

const renderAgain = (page) => page.evaluate(() => Promise.all(LiVue.all().map((livue) => livue.$refresh())))

// The development build of Vue warns of what the production build lets pass, and a warning fails a test.
describe.each(['production', 'development'])("with Vue's %s build", (mode) => {
  let files
  beforeAll(async () => {
    const { output } = await build({
      configFile: false,
      logLevel: 'error',
      root: fileURLToPath(new URL('app', import.meta.url)),
      plugins: [vue(), livue()],
      define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
      build: {
        write: false,
        minify: false,
        cssMinify: false,
        rolldownOptions: {
          input: 'main.ts',
          output: { entryFileNames: 'main.js', assetFileNames: '[name][extname]' },
        },
      },
    })
    files = new Map(output.map((file) => [`/${file.fileName}`, file.code ?? file.source]))
  })

  const openApp = (open, Class, components = {}) =>
    open(
      html`<!doctype html><html><head><link rel="stylesheet" href="/main.css"><script type="module" src="/main.js"></script></head><body v-cloak>${component(Class)}</body></html>`,
      {
        customVue: true,
        components: { subject: Class, ...components },
        routes: (app) =>
          app.use(async (c, next) => {
            const type = c.req.path.endsWith('.css') ? 'text/css' : 'text/javascript'
            return files.has(c.req.path)
              ? c.body(files.get(c.req.path), 200, { 'content-type': type })
              : next()
          }),
      },
    )

  test("Vuetify's menu stays open through a server render, and its field is bound to state", async ({
    open,
  }) => {
    class Menu extends Counted {
      @State() name = ''
      @State() picked = ''
      @Action() pick(item) {
        this.picked = `${item} for ${this.name}`
      }
      render() {
        return html`
          <v-app><div>
            <v-text-field v-model="name" label="Name"></v-text-field>
            <v-menu>
              <template #activator="{ props }"><v-btn v-bind="props">Open</v-btn></template>
              <v-list>${['tea', `render ${this.renders}`].map((item) => html`<v-list-item @click="pick(${item})">${item}</v-list-item>`)}</v-list>
            </v-menu>
            <output>${this.picked}</output>
          </div></v-app>`
      }
    }
    const { page } = await openApp(open, Menu)
    await expect(page.locator('.v-application')).toHaveClass(/v-theme--dark/)
    await expect(page.locator('script[src*="/livue/"]')).toHaveCount(0)
    await page.getByRole('textbox').fill('Ada')
    await page.getByRole('button', { name: 'Open' }).click()
    await expect(page.getByText('render 1')).toBeVisible()
    await renderAgain(page)
    await expect(page.getByText('render 2')).toBeVisible()
    await page.getByText('tea').click()
    await expect(page.locator('output')).toHaveText('tea for Ada')
  })

  test("PrimeVue's select stays open through a server render, and syncs its choice", async ({ open }) => {
    class Choice extends Counted {
      @State() city = ''
      render() {
        return html`<div><PSelect v-model.live="city" :options="${['Oslo', `render ${this.renders}`]}" placeholder="City" /><output>${this.city}</output></div>`
      }
    }
    const { page } = await openApp(open, Choice)
    await page.getByRole('combobox').click()
    await expect(page.getByRole('option', { name: 'render 1' })).toBeVisible()
    await expect(page.locator('.p-select')).toHaveCSS('border-top-left-radius', '6px')
    await renderAgain(page)
    await expect(page.getByRole('option', { name: 'render 2' })).toBeVisible()
    await page.getByRole('option', { name: 'Oslo' }).click()
    await expect(page.locator('output')).toHaveText('Oslo')
  })

  test("vue-i18n's locale is shared with an island, and outlasts a server render", async ({ open }) => {
    @Island()
    class Apart extends Component {
      render() {
        return html`<p>{{ $t('hello', { name: 'island' }) }}</p>`
      }
    }
    class Translated extends Counted {
      render() {
        return html`<div><p @click="$i18n.locale = 'it'">{{ $t('hello', { name: ${this.renders} }) }}</p>${component(Apart)}</div>`
      }
    }
    const { page } = await openApp(open, Translated, { apart: Apart })
    await page.getByText('Hello, 1').click()
    await renderAgain(page)
    await expect(page.locator('p')).toHaveText(['Ciao, 2', 'Ciao, island'])
  })

  test("the application's Pinia works beside LiVue's", async ({ open }) => {
    class Stores extends Counted {
      render() {
        return html`
          <button @click="theirs.items++; ours.items += 10">{{ theirs.items }} {{ ours.items }} ${this.renders}</button>
          @script
          return { theirs: inject('useBasket')(), ours: store('basket', { items: 0 }, { scope: 'global' }) }
          @endscript`
      }
    }
    const { page } = await openApp(open, Stores)
    await page.getByRole('button').click()
    await renderAgain(page)
    await expect(page.getByRole('button')).toHaveText('1 10 2')
    expect(await page.evaluate(() => JSON.stringify(pinia.state.value))).toBe('{"basket":{"items":1}}')
  })

  test('a single-file component and custom directives take server values, and keep their own state', async ({
    open,
  }) => {
    class Chart extends Counted {
      @State() points = [1]
      @Action() add() {
        this.points.push(this.points.length + 1)
      }
      render() {
        return html`
          <div>
            <MyChart :data="points" /><my-chart :data="${[this.renders * 10]}"></my-chart>
            <input v-focus><button v-tooltip="${`render ${this.renders}`}" @click="add()">Add</button>
          </div>`
      }
    }
    const { page } = await openApp(open, Chart)
    const chart = page.locator('figure').first()
    await expect(page.locator('body')).not.toHaveAttribute('v-cloak')
    await expect(chart).toHaveCSS('color', 'rgb(1, 2, 3)')
    await expect(page.locator('input')).toBeFocused()
    await chart.click()
    await page.getByRole('button').click()
    await expect(page.locator('figure')).toHaveText(['1 2', '20'])
    await expect(chart).toHaveAttribute('data-zoomed', 'true')
    await expect(page.getByRole('button')).toHaveAttribute('title', 'render 2')
  })
})
