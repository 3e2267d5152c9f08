import { Component, Modelable, Reactive, html } from 'livue/server'

/** The browser's `<dialog>` traps the focus, closes on Escape and gives the focus back. */
export class Modal extends Component {
  @Modelable() isOpen = false
  @Reactive() heading = ''

  render() {
    return html`
      <dialog ref="dialog" aria-label="${this.heading}" class="card m-auto w-md max-w-[calc(100%-2rem)] p-6 backdrop:bg-black/50" @close="isOpen = false">
        <h2 class="mb-4 text-lg font-semibold">${this.heading}</h2>
        <slot />
      </dialog>
      <script setup lang="ts">
      const dialog = useTemplateRef<HTMLDialogElement>('dialog')
      watchEffect(() => (isOpen.value ? dialog.value?.showModal() : dialog.value?.close()), { flush: 'post' })
      </script>`
  }
}
