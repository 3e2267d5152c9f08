import { expect, test } from 'vitest'
import { testComponent } from '../../entries/testing/index.js'
import { Component, Optimistic, State, html, js } from '../../index.js'
import { bootDataIn, mount } from '../../test-support/client.js'

class Post extends Component {
  @State() likes = 0
  @Optimistic(js`state.likes += $args[0] * ${2}`) like(amount: number) {
    this.likes += amount * 2
  }
  render() {
    return html`<ul v-sort="'like'"><li v-sort-item="1">${this.likes}</li></ul>`
  }
}

test('the code comes with the page only, and its method is an action', async () => {
  const tab = await mount(Post)
  expect(Object.values(bootDataIn(tab.markup).components)[0]?.optimistic?.like).toContain('state.likes')
  expect(tab.snapshot).not.toContain('$args')
  const reply = await tab.call('like', 1)
  expect(reply.optimistic).toBeUndefined()
  expect(JSON.parse(reply.snapshot).state.likes).toBe(2)
})

test('a test can compare the guess with what the action does', async () => {
  const post = await testComponent(Post)
  const guessed = post.guess('like', 3)
  expect([guessed, post.state]).toEqual([{ likes: 6 }, { likes: 0 }])
  await post.call('like', 3)
  expect(post.state).toEqual(guessed)
  expect(post.html()).toBe('<ul><li>6</li></ul>')
  expect(() => post.guess('render' as never)).toThrow('has no @Optimistic() on render()')
})

test('a string and await are explained', async () => {
  const withGuess = async (code) => {
    class Careless extends Post {
      @Optimistic(code) other() {}
    }
    await testComponent(Careless)
  }
  await expect(withGuess('state.likes++')).rejects.toThrow('Write the change as js`…`')
  await expect(withGuess(js`await state.likes`)).rejects.toThrow('uses await')
})
