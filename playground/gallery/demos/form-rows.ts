import { Action, Component, State, Upload, Validate, html, type UploadedFile, type View } from 'livue/server'
import type { Demo } from '../demo.js'

interface Expense {
  id: number
  purpose: string
  amount: number | null
  receipt: UploadedFile | null
}

class ExpenseClaim extends Component {
  @State({ type: [{ amount: Number }] })
  @Upload({ at: '*.receipt', accept: 'image/*, .pdf', maxSize: '2 MB' })
  @Validate(
    { '': 'required|max:5', '*.purpose': 'required|min:3', '*.amount': 'required|min:1' },
    { live: true },
  )
  expenses: Expense[] = [{ id: 1, purpose: 'Night train', amount: 89, receipt: null }]

  @Action() async send(): Promise<void> {
    await this.validate()
    const total = this.expenses.reduce((sum, { amount }) => sum + (amount ?? 0), 0)
    this.$flash(`Claimed €${total.toLocaleString('en')}.`)
    this.$reset('expenses')
  }

  render(): View {
    return html`
      <form class="stack" novalidate v-focus-invalid @submit.prevent="send()">
        <fieldset v-for="(expense, index) in expenses" :key="expense.id" class="stack">
          <legend>Expense {{ index + 1 }}</legend>
          <div class="row">
            <label>Purpose <input v-model.live.blur="expense.purpose"></label>
            <label>Amount <input v-model.live.blur="expense.amount" inputmode="decimal" size="6"></label>
          </div>
          <template v-for="key in ['purpose', 'amount', 'receipt']" :key="key">
            <p v-if="$errors['expenses.' + index + '.' + key]" class="error" role="alert">
              {{ $errors['expenses.' + index + '.' + key] }}
            </p>
          </template>
          <div class="row">
            <input type="file" v-model="expense.receipt" aria-label="Receipt">
            <button type="button" :disabled="index === 0" @click="expenses.splice(index - 1, 0, ...expenses.splice(index, 1))">Move up</button>
            <button type="button" @click="expenses.splice(index, 1)">Remove</button>
          </div>
        </fieldset>
        <p v-if="$errors.expenses" class="error" role="alert">{{ $errors.expenses }}</p>
        <div class="row">
          <button type="button" @click="expenses.push({ id: Date.now(), purpose: '', amount: null, receipt: null })">Add an expense</button>
          <button class="primary">Send the claim</button>
        </div>
        <p role="status">{{ $flash.at(-1)?.message }}</p>
      </form>`
  }
}

export default {
  title: 'A form with rows',
  summary:
    'Only what you touch is checked, until you send. Move or remove a row, and its messages and its file go with it.',
  group: 'State',
  components: { 'expense-claim': ExpenseClaim },
  view: () => html`<livue:expense-claim />`,
} satisfies Demo
