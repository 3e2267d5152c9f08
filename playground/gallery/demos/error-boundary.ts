import { Action, Component, ErrorBoundary, Guarded, html, type View } from 'livue/server'
import type { Demo } from '../demo.js'

@ErrorBoundary({ showDetails: true })
class Wallet extends Component {
  @Guarded() balance = 100

  @Action() pay(fails: boolean): void {
    this.balance -= 10
    if (fails) throw new Error('The bank did not answer.')
  }

  render(): View {
    return html`
      <div class="stack">
        <p>Balance: <strong>€${this.balance}</strong></p>
        <div class="row">
          <button @click="pay(false)">Pay €10</button>
          <button @click="pay(true)">Pay and fail</button>
        </div>
        <p v-if="livue.errorState.hasError" class="error" role="alert">{{ livue.errorState.errorMessage }}</p>
      </div>`
  }
}

@ErrorBoundary({ showDetails: true, recover: false })
class StrictWallet extends Wallet {}

export default {
  title: 'Error boundaries',
  summary:
    'A failed action is undone. The first wallet shows a message, and the second gives way to a fallback.',
  group: 'Actions',
  components: { 'boundary-wallet': Wallet, 'boundary-strict-wallet': StrictWallet },
  view: () => html`<div class="stack"><livue:boundary-wallet /><livue:boundary-strict-wallet /></div>`,
} satisfies Demo
