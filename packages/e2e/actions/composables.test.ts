import { Component, Composable, Guarded, html } from 'livue/server'
import { expect, test } from '../support/browser.js'

class Door extends Component {
  @Guarded() user = ''
  @Composable() useAuth() {
    return this.user
      ? { name: this.user, signOut: () => (this.user = '') }
      : { signIn: (name: string) => (this.user = name).length }
  }
  render() {
    return html`<div>
        <button v-if="auth.signIn" @click="enter()">Sign in</button>
        <button v-else @click="auth.signOut()">Sign out</button>
        <p>{{ auth.name }}|{{ upper }}|{{ result }}</p>
      </div>
      @script
      const held = auth, result = ref()
      const enter = async () => (result.value = await held.signIn('Ada'))
      return { enter, result, upper: computed(() => held.name?.toUpperCase()) }
      @endscript`
  }
}

test('a composable stays one object, whose values and actions come and go', async ({ open }) => {
  const { page } = await open(Door)
  await page.click('text=Sign in')
  await expect(page.locator('p')).toHaveText('Ada|ADA|3')
  await page.click('text=Sign out')
  await expect(page.locator('p')).toHaveText('||3')
  await expect(page.locator('button')).toHaveText('Sign in')
})
