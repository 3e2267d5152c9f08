import { Action, Component, Validate, html, type View } from 'livue/server'
import type { Demo } from '../demo.js'

const TAKEN = ['admin', 'root']
const isTaken = (name: string): string | false => TAKEN.includes(name.toLowerCase()) && 'That name is taken.'

class SignUp extends Component {
  @Validate(['bail|required|alpha_dash|min:3', isTaken], { as: 'user name' }) name = ''
  @Validate('required|email') email = ''
  @Validate('accepted', { message: 'Please accept the terms.' }) terms = false
  accepted?: object

  updatedName(): Promise<unknown> {
    return this.validateOnly('name')
  }

  @Action() async save(): Promise<void> {
    this.accepted = await this.validate()
  }

  render(): View {
    return html`
      <form class="stack" novalidate @submit.prevent="save()">
        <label>User name <input v-model.live.debounce="name" :aria-invalid="!!$errors.name"></label>
        <p v-if="$errors.name" class="error" role="alert">{{ $errors.name }}</p>
        <label>Email <input type="email" v-model="email" :aria-invalid="!!$errors.email"></label>
        <p v-if="$errors.email" class="error" role="alert">{{ $errors.email }}</p>
        <label><input type="checkbox" v-model="terms"> I accept the terms</label>
        <p v-if="$errors.terms" class="error" role="alert">{{ $errors.terms }}</p>
        <button class="primary">Sign up</button>
        <p role="status">${this.accepted && `Valid: ${JSON.stringify(this.accepted)}`}</p>
      </form>`
  }
}

export default {
  title: 'Validation',
  summary: 'The name is checked as you type; try “admin”. The rest is checked when you sign up.',
  group: 'State',
  components: { 'validated-sign-up': SignUp },
  view: () => html`<livue:validated-sign-up />`,
} satisfies Demo
