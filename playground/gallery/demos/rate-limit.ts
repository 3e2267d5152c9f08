import { Component, RateLimit, State, html, type View } from 'livue/server'
import type { Demo } from '../demo.js'

class SignInCode extends Component {
  @State() email = 'ada@example.com'
  @State() sent = 0

  // Without `by`, each user or IP address has its own count.
  @RateLimit({ max: 3, seconds: 20, by: (form: SignInCode) => form.email.trim().toLowerCase() })
  sendCode(): void {
    this.sent++
  }

  render(): View {
    return html`
      <form class="stack" @submit.prevent="send">
        <label>Email <input v-model="email" type="email" required></label>
        <div class="row"><button class="primary">Send a code</button></div>
        <p role="status">Codes sent: <strong>${this.sent}</strong></p>
        <p v-if="wait" role="alert">That address has had enough codes. Try again in {{ wait }} s.</p>
      </form>
      <script setup>
      const wait = ref(0)
      const timer = setInterval(() => wait.value && wait.value--, 1000)
      const stop = LiVue.onError((error) => {
        if (error.code === 'request.rate-limited') wait.value = error.retryAfter
        else console.error(error)
      })
      onUnmounted(() => (clearInterval(timer), stop()))
      function send() {
        wait.value = 0
        livue.call('sendCode').catch(() => {})
      }
      </script>`
  }
}

export default {
  title: 'Rate limit',
  summary:
    'One email address gets three codes in 20 seconds. Ask for a fourth, and the server says how long to wait.',
  group: 'Actions',
  components: { 'rate-limit-code': SignInCode },
  view: () => html`<livue:rate-limit-code />`,
} satisfies Demo
