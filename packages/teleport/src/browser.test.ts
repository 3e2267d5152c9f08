import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { expect } from '@playwright/test'
import { afterAll, beforeAll, describe, onTestFinished, test } from 'vitest'
import { launchChromium } from '../../tooling/chromium.js'

let browser
beforeAll(async () => {
  browser = await launchChromium()
})
afterAll(() => browser?.close())

// `vue-next` is the next minor release of Vue, which packages/e2e installs.
const { resolve } = createRequire(new URL('../../e2e/package.json', import.meta.url))
const builds = ['vue', 'vue-next'].flatMap((name) => [
  `${name}/dist/vue.global.js`,
  `${name}/dist/vue.global.prod.js`,
])

describe.each(builds)('the script with %s', (vue) => {
  async function open(template, data) {
    const page = await browser.newPage()
    const problems = []
    page.on('pageerror', (error) => problems.push(error.message))
    page.on('console', (message) => /warning|error/.test(message.type()) && problems.push(message.text()))
    onTestFinished(async () => {
      await page.close()
      expect(problems).toEqual([])
    })
    // Transitions outlast any test; `finish` ends them.
    await page.setContent(`<style>.v-enter-active, .v-leave-active { transition: opacity 1000s }
      .v-enter-from, .v-leave-to { opacity: 0 }</style><div id="app"></div>`)
    await page.addScriptTag({ path: resolve(vue) })
    await page.addScriptTag({ path: fileURLToPath(new URL('../dist/teleport.js', import.meta.url)) })
    await page.evaluate(
      ([template, data]) => {
        window.state = Vue.reactive(data)
        Vue.createApp({ template, data: () => state })
          .use(LiVueTeleport.TeleportPlugin)
          .mount('#app')
      },
      [template, data],
    )
    const set = (changes) => page.evaluate((changes) => void Object.assign(state, changes), changes)
    async function finish(phase, text) {
      const element = page.locator(`main .v-${phase}-to`)
      await expect(element).toHaveText(text)
      await element.evaluate((node) => {
        for (const animation of node.getAnimations()) animation.finish()
      })
      await expect(element).toHaveCount(0)
    }
    return { page, set, finish }
  }

  test.each([
    ['<component v-for="item in list" :is="item.component" :key="item.key" />', ''],
    ['<component v-for="item in list" :is="item" :key="item" />', ''],
    ['<component v-for="item in list" :is="item" :key="item.key" />', 'preserve'],
  ])('a TransitionGroup in the target animates %s %s', async (form, mode) => {
    const { page, set, finish } = await open(
      `<Portal v-for="job in jobs" :key="job" to="a" ${mode}><!-- row --><p>{{ job }}</p></Portal>
      <main><PortalTarget name="a" v-slot="list"><TransitionGroup>${form}</TransitionGroup></PortalTarget></main>`,
      { jobs: ['build'] },
    )
    await finish('enter', 'build')
    await set({ jobs: ['build', 'ship'] })
    await finish('enter', 'ship')
    await set({ jobs: ['ship'] })
    await finish('leave', mode ? '' : 'build')
    await expect(page.locator('main')).toHaveText('ship')
  })

  test.each([
    [
      'target',
      `<Portal :key="step" to="a"><p>{{ step }}</p></Portal><main><PortalTarget name="a" v-slot="list">
      <Transition mode="out-in"><component :is="list[0]" /></Transition></PortalTarget></main>`,
    ],
    [
      "target's wrapper",
      `<Portal :key="step" to="a"><p>{{ step }}</p></Portal><main><PortalTarget name="a"><template #wrapper="nodes">
      <Transition appear mode="out-in"><component :is="nodes[0]" /></Transition></template></PortalTarget></main>`,
    ],
    [
      'origin',
      `<Portal to="a"><Transition appear mode="out-in"><p :key="step">{{ step }}</p></Transition></Portal>
      <main><PortalTarget name="a" /></main>`,
    ],
  ])('a Transition in the %s plays out and then in', async (_side, template) => {
    const { set, finish } = await open(template, { step: 'cart' })
    await finish('enter', 'cart')
    await set({ step: 'payment' })
    await finish('leave', 'cart')
    await finish('enter', 'payment')
  })

  test('preserve moves typed text and a playing video', async () => {
    const { page, set } = await open(
      `<nav><Portal :to="to" :disabled="off" preserve><input><video muted /></Portal></nav>
      <main><PortalTarget name="a" /></main><aside><PortalTarget name="b" /></aside>`,
      { to: 'a', off: true },
    )
    await page.fill('nav input', 'draft')
    await page.evaluate(() => {
      const canvas = document.createElement('canvas')
      setInterval(() => canvas.getContext('2d').fillRect(0, 0, 9, 9), 30)
      const video = document.querySelector('video')
      video.srcObject = canvas.captureStream()
      return video.play()
    })
    for (const { place, ...changes } of [
      { off: false, place: 'main' },
      { to: 'b', place: 'aside' },
      { to: 'a', off: true, place: 'nav' },
      { off: false, place: 'main' },
    ]) {
      await set(changes)
      await expect(page.locator(`${place} input`)).toHaveValue('draft')
      const video = page.locator(`${place} video`)
      const time = () => video.evaluate((node) => node.currentTime)
      await expect.poll(time).toBeGreaterThan(await time())
      await expect(video).toHaveJSProperty('paused', false)
    }
    await set({ to: 'missing' })
    await expect(page.locator('input')).toHaveCount(0)
    await set({ to: 'b' })
    await expect(page.locator('aside input')).toHaveValue('draft')
  })
})
