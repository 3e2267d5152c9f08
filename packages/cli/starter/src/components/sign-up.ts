import { Action, Component, RateLimit, State, Title, ValidationError, html } from 'livue/server'
import { z } from 'zod'
import { users } from '../db/users.js'
import { startSession } from '../session.js'

const NewUser = z.object({
  name: z.string().trim().min(1, 'Enter your name.').max(60, 'Use at most 60 characters.'),
  email: z.string().trim().toLowerCase().max(254).pipe(z.email('Enter an email address.')),
  password: z.string().min(8, 'Use at least 8 characters.'),
})

@Title('Create an account')
export class SignUp extends Component {
  @State() name = ''
  @State() email = ''

  @RateLimit({ max: 10, seconds: 60 })
  @Action()
  async signUp(password: string) {
    const data = { name: this.name, email: this.email, password }
    const user = await users.add(await this.validate(NewUser, { data }))
    if (!user) throw new ValidationError({ email: 'That address already has an account.' })
    startSession(this.$cookies, user)
    this.$flash(`Welcome, ${user.name}.`)
    this.redirect('/')
  }

  render() {
    return html`
      <form class="card mx-auto grid max-w-sm gap-4 p-6" novalidate @submit.prevent="signUp(password)">
        <h1>Create an account</h1>
        <label class="field">
          Name <input v-model="name" autocomplete="name" :aria-invalid="!!$errors.name">
          <span v-if="$errors.name" role="alert" class="error">{{ $errors.name }}</span>
        </label>
        <label class="field">
          Email <input v-model="email" type="email" autocomplete="email" :aria-invalid="!!$errors.email">
          <span v-if="$errors.email" role="alert" class="error">{{ $errors.email }}</span>
        </label>
        <label class="field">
          Password <input v-model="password" type="password" autocomplete="new-password" :aria-invalid="!!$errors.password">
          <span v-if="$errors.password" role="alert" class="error">{{ $errors.password }}</span>
        </label>
        <button class="button" v-loading.attr>Create account</button>
        <p class="text-center text-sm text-muted">Have an account? <a href="/sign-in" x-navigate class="text-accent underline">Sign in</a></p>
      </form>
      <script setup>
      const password = ref('')
      </script>`
  }
}
