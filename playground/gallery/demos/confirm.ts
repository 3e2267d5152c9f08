import { Action, Component, Confirm, State, html, type View } from 'livue/server'
import type { Demo } from '../demo.js'

class Drafts extends Component {
  @State() count = 3

  @Action() add(): void {
    this.count++
  }

  @Confirm({
    title: 'Delete the drafts?',
    message: 'They cannot be brought back.',
    confirmText: 'Delete',
    cancelText: 'Keep',
  })
  clear(): void {
    this.count = 0
  }

  render(): View {
    return html`
      <div class="stack">
        <p role="status">Drafts: <strong>${this.count}</strong></p>
        <div class="row">
          <button @click="add()">Add one</button>
          <button class="danger" @click="clear()">Delete all</button>
        </div>
        <dialog ref="dialog" aria-labelledby="question" @close="answer($event.target.returnValue === 'yes')">
          <form method="dialog" class="stack">
            <h2 id="question">{{ question.title }}</h2>
            <p>{{ question.message }}</p>
            <div class="row">
              <button>{{ question.cancelText }}</button>
              <button class="primary" value="yes">{{ question.confirmText }}</button>
            </div>
          </form>
        </dialog>
      </div>
      <script setup>
      const dialog = ref(), answer = ref()
      const question = ref({ title: '', message: '', confirmText: '', cancelText: '' })
      LiVue.setConfirmHandler((asked) => new Promise((resolve) => {
        question.value = asked
        answer.value = resolve
        dialog.value.returnValue = ''
        nextTick(() => dialog.value.showModal())
      }))
      onUnmounted(() => LiVue.setConfirmHandler(null))
      </script>`
  }
}

export default {
  title: 'Confirmation',
  summary: "Deleting asks first, here in the page's own dialog. Nothing is sent unless you agree.",
  group: 'Actions',
  components: { 'confirm-drafts': Drafts },
  view: () => html`<livue:confirm-drafts />`,
} satisfies Demo
