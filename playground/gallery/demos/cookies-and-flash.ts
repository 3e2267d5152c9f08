import { Action, Component, Validate, html, type View } from 'livue/server'
import type { Demo } from '../demo.js'

const PAGE = '/gallery/cookies-and-flash'

class NameTag extends Component {
  @Validate('required|max:40') name = ''

  @Action() async remember(): Promise<void> {
    await this.validate()
    this.$cookies.set('demo_name', this.name, { signed: true, maxAge: 3600 })
    this.$flash('This message came across a redirect. Reload, and it is gone.')
    this.redirect(PAGE, { navigate: true })
  }

  @Action() forget(): void {
    this.$cookies.delete('demo_name')
    this.$flash('The cookie is deleted.')
  }

  render(): View {
    const known = this.$cookies.get('demo_name', { signed: true })
    return html`
      <form class="stack" v-focus-invalid @submit.prevent="remember()">
        <p>Hello, <strong>${known ?? 'stranger'}</strong>.</p>
        <label>Your name <input v-model="name"></label>
        <p v-if="$errors.name" class="error" role="alert">{{ $errors.name }}</p>
        <div class="row">
          <button class="primary">Remember me</button>
          <button type="button" @click="forget()" disabled="${!known}">Forget me</button>
        </div>
        <div class="stack" role="status">
          <p v-for="flash in $flash" :key="flash.id" class="row">
            {{ flash.message }} <button type="button" @click="flash.dismiss()">Dismiss</button>
          </p>
        </div>
      </form>`
  }
}

export default {
  title: 'Cookies and flash',
  summary: 'An action sets a signed cookie and redirects. Its message shows once, on the next page.',
  group: 'Pages',
  components: { 'name-tag': NameTag },
  view: () => html`<livue:name-tag />`,
} satisfies Demo
