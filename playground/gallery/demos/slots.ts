import { Action, Component, Modelable, Reactive, State, Validate, html, type View } from 'livue/server'
import type { Demo } from '../demo.js'

class Modal extends Component {
  @Modelable() isOpen = false
  @Reactive() title = ''

  render(): View {
    return html`
      <dialog ref="dialog" :aria-labelledby="titleId" @close="close">
        <div class="stack">
          <h2 :id="titleId">${this.title}</h2>
          <slot />
          <div class="row"><slot name="footer" :close="close"><button @click="close">Close</button></slot></div>
        </div>
      </dialog>
      <script setup>
      const titleId = useId()
      const dialog = useTemplateRef('dialog')
      const close = () => (isOpen.value = false)
      watchEffect(() => (isOpen.value ? dialog.value?.showModal() : dialog.value?.close()), { flush: 'post' })
      </script>`
  }
}

class Field extends Component {
  @Modelable() value = ''

  render(): View {
    return html`
      <div>
        <label><slot /> <input v-model="value" :aria-invalid="!!$modelErrors.value"></label>
        <p class="error" role="alert">{{ $modelErrors.value }}</p>
      </div>`
  }
}

class Trip extends Component {
  @State() name = 'A week in Portugal'
  @State() isRenaming = false
  @Validate({ name: 'required|min:3' }) draft = { name: '' }

  @Action() async rename(): Promise<void> {
    await this.validate()
    this.name = this.draft.name
    this.isRenaming = false
  }

  render(): View {
    return html`
      <div class="row">
        <strong>${this.name}</strong>
        <button @click="isRenaming = true">Rename</button>
        <livue:slots-modal v-model="isRenaming" title="Rename the trip">
          <form id="rename" @submit.prevent="rename()">
            <livue:slots-field v-model="draft.name">New name</livue:slots-field>
          </form>
          <template #footer="{ close }">
            <button @click="close">Cancel</button>
            <button class="primary" form="rename">Save</button>
          </template>
        </livue:slots-modal>
      </div>`
  }
}

export default {
  title: 'Slots: a modal and a field',
  summary:
    "The form in the modal belongs to the parent. Save it empty: the parent's message shows in the field, and the modal stays open.",
  group: 'Children',
  components: { 'slots-trip': Trip, 'slots-modal': Modal, 'slots-field': Field },
  view: () => html`<livue:slots-trip />`,
} satisfies Demo
