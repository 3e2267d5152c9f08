import { Action, Component, RateLimit, State, Title, ValidationError, html } from 'livue/server'
import { z } from 'zod'
import { users } from '../db/users.js'
import { startSession } from '../session.js'

@Title('Sign in')
export class SignIn extends Component {
  @State() email = ''

  get address() {
    return this.email.trim().toLowerCase()
  }

  // The password is an argument, because state is sent back to the browser with every reply.
  @RateLimit({ max: 20, seconds: 60 })
  @RateLimit({ max: 5, seconds: 60, by: (form: SignIn) => form.address })
  @Action(z.string())
  async signIn(password: string) {
    const user = await users.authenticate({ email: this.address, password })
    if (!user) throw new ValidationError({ password: 'The email or the password is wrong.' })
    startSession(this.$cookies, user)
    this.redirect('/')
  }

  render() {
    return html`
      <form class="card mx-auto grid max-w-sm gap-4 p-6" @submit.prevent="signIn(password)">
        <h1>Sign in</h1>
        <label class="field">Email <input v-model="email" type="email" autocomplete="email" required></label>
        <label class="field">Password <input v-model="password" type="password" autocomplete="current-password" required></label>
        <p v-if="$errors.password" role="alert" class="error">{{ $errors.password }}</p>
        <button class="button" v-loading.attr>Sign in</button>
        <p class="text-center text-sm text-muted">New here? <a href="/sign-up" x-navigate class="text-accent underline">Create an account</a></p>
      </form>
      <script setup>
      const password = ref('')
      </script>`
  }
}
