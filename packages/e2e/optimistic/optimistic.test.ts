import { Action, Component, Confirm, LiVueError, Modelable, Optimistic, State, html, js } from 'livue/server'
import { expect, gate, test } from '../support/browser.js'

function post() {
  const database = { likes: 0 }
  class Post extends Component {
    @State() likes = 0
    @State() draft = ''
    @State() notes: string[] = []
    hydrate() {
      this.likes = database.likes
    }
    @Optimistic(js`state.likes += $args[0]`) like(amount: number) {
      if (amount === 10) throw new LiVueError('post.locked', 'Locked.', 409)
      this.likes = database.likes += amount
    }
    @Optimistic(js`state.notes.push($args[0]); state.draft = ''`) add(text: string) {
      this.notes.push(text.toUpperCase())
      this.draft = ''
    }
    @Confirm() @Optimistic(js`state.likes = -1`) clear() {}
    @Optimistic(js`state.likes = 7; state.typo = 1`) careless() {
      this.likes = 2
    }
    render() {
      return html`<div>
        <output>{{ likes }}</output> <p>{{ notes.join() }}</p> <input v-model="draft" /> <i>{{ livue.isDirty('likes') }}</i>
        <button v-for="amount in [1, 10, 100]" :id="'like' + amount" @click="like(amount)">like</button>
        <button id="add" @click="add(draft)">add</button> <button id="clear" @click="clear()">clear</button>
        <button id="careless" @click="careless()">careless</button>
      </div>`
    }
  }
  return { Post, database }
}

const diffsOf = (requests) => requests.flatMap(({ updates }) => updates.map(({ diffs }) => diffs))

test('pending guesses are replayed on each confirmed state, and none is sent', async ({ open, logged }) => {
  const { Post, database } = post()
  const { page, requests } = await open(Post)
  const updates = await gate(page)
  const shown = page.locator('output')
  await page.click('#like1')
  await expect(shown).toHaveText('1')
  await updates.held()
  await page.click('#like10')
  await expect(shown).toHaveText('11')
  await expect(page.locator('i')).toHaveText('false')

  database.likes = 1000
  updates.releaseOne()
  await expect(shown).toHaveText('1011')
  await updates.held()
  await page.click('#like100')
  await expect(shown).toHaveText('1111')
  updates.releaseOne()
  await expect(shown).toHaveText('1101')
  updates.open()
  await page.evaluate('LiVue.first().$refresh()')
  await expect(shown).toHaveText('1101')
  expect(diffsOf(requests).flatMap(Object.keys)).toEqual([])
  expect(logged.splice(0).join()).toContain('Locked.')
})

test('what the user types before and after a guess is kept', async ({ open, logged }) => {
  const { page, requests } = await open(post().Post)
  const updates = await gate(page)
  await page.fill('input', 'one')
  await page.click('#add')
  await expect(page.locator('p')).toHaveText('one')
  await expect(page.locator('input')).toHaveValue('')
  await page.fill('input', 'two')
  updates.open()
  await expect(page.locator('p')).toHaveText('ONE')
  await expect(page.locator('input')).toHaveValue('two')

  await page.route('**/livue/update', (route) => route.fulfill({ status: 500 }))
  await page.click('#add')
  await expect.poll(() => logged.join()).toContain('LiVue')
  await expect(page.locator('p')).toHaveText('ONE')
  await expect(page.locator('input')).toHaveValue('two')
  expect(diffsOf(requests)).toEqual([{ draft: 'one' }, { draft: 'two' }])
  logged.splice(0)
})

test('a guess is held through a retry', async ({ open, logged }) => {
  const { Post, database } = post()
  const { page, requests } = await open(Post)
  const updates = await gate(page)
  await page.route('**/livue/update', (route) => route.fetch().then(() => route.abort()), { times: 1 })
  await page.click('#like1')
  await updates.held()
  expect(requests).toHaveLength(2)
  await expect(page.locator('output')).toHaveText('1')
  updates.open()
  await page.evaluate('LiVue.first().$refresh()')
  await expect(page.locator('output')).toHaveText('1')
  expect(database.likes).toBe(1)
  logged.splice(0)
})

test('an unknown outcome is rolled back, and a refresh shows what happened', async ({ open, logged }) => {
  const { page } = await open(post().Post)
  await page.evaluate('LiVue.configure({ retries: 0 })')
  const updates = await gate(page)
  const loseReply = async (route) => {
    await expect(page.locator('output')).toHaveText('1')
    await route.fetch()
    await route.abort()
  }
  await page.route('**/livue/update', loseReply, { times: 1 })
  await page.click('#like1')
  await updates.held()
  await expect(page.locator('output')).toHaveText('0')
  updates.open()
  await expect(page.locator('output')).toHaveText('1')
  logged.splice(0)
})

test('a declined call shows no guess, and a faulty guess is explained and skipped', async ({
  open,
  logged,
}) => {
  const { page } = await open(post().Post)
  const updates = await gate(page)
  await page.click('#clear')
  await page.click('#careless')
  await expect.poll(() => logged.join()).toContain('careless() failed: "typo" is no field')
  await expect(page.locator('output')).toHaveText('0')
  updates.open()
  await expect(page.locator('output')).toHaveText('2')
  logged.splice(0)
})

test("a child's guess does not become an edit of the parent's field", async ({ open }) => {
  class Stars extends Component {
    @Modelable() value = 0
    @Optimistic(js`state.value = 5`) rate() {
      this.value = 4
    }
    render() {
      return html`<button @click="rate()">{{ value }}</button>`
    }
  }
  class Review extends Component {
    @State() stars = 0
    render() {
      return html`<div><livue:stars v-model="stars" /><output>{{ stars }}</output></div>`
    }
  }
  const { page } = await open(Review, { components: { stars: Stars } })
  const updates = await gate(page)
  await page.click('button')
  await expect(page.locator('button')).toHaveText('5')
  await expect(page.locator('output')).toHaveText('0')
  updates.open()
  await expect(page.locator('output')).toHaveText('4')
})

test('v-loading.own follows only the calls that began inside its element', async ({ open }) => {
  class Star extends Component {
    @Action() star() {}
    render() {
      return html`<b @click="star()">star</b>`
    }
  }
  class Rows extends Component {
    @Confirm() remove() {}
    render() {
      const row = (id: number) => html`<li :key="${id}" v-loading.own.class="'dim'">
        <button @click="remove()">remove</button><livue:star key="${id}" />
      </li>`
      return html`<ul>${[1, 2, 3].map(row)}</ul>`
    }
  }
  const { page } = await open(Rows, { components: { star: Star } })
  await page.evaluate('LiVue.configureConfirm(() => new Promise((agree) => setTimeout(agree, 0, true)))')
  const updates = await gate(page)
  await page.evaluate('void LiVue.first().$refresh()')
  await page.locator('button').nth(1).click()
  await expect(page.locator('li')).toHaveClass(['', 'dim', ''])
  await page.locator('b').nth(2).click()
  await expect(page.locator('li')).toHaveClass(['', 'dim', 'dim'])
  updates.open()
  await expect(page.locator('.dim')).toHaveCount(0)
})
