import { Action, Component, Guarded, Live, Presence, State, html } from 'livue/server'
import { z } from 'zod'
import { tasks, type Task } from '../db/tasks.js'
import type { User } from '../db/users.js'

const Draft = z.object({
  title: z.string().trim().min(1, 'Give the task a title.').max(120, 'Use at most 120 characters.'),
  notes: z.string().trim().max(2000, 'Use at most 2,000 characters.'),
})

// Renders again in every open tab when anyone broadcasts `tasks`.
@Live('tasks')
export class TaskList extends Component {
  @Presence('tasks', (list: TaskList) => list.context.user ?? null) viewers: User[] = []
  @State() isEditing = false
  @State() draft = { title: '', notes: '' }
  /** The task that the form is for, or `null` for a new one. The browser can neither read nor write it. */
  @Guarded() editedId: number | null = null

  // Runs on every request, not only for the page.
  authorize() {
    return this.context.user !== undefined
  }

  @Action(z.int().nullable()) edit(id: number | null) {
    const task = id === null ? undefined : tasks.find(id)
    this.editedId = task?.id ?? null
    this.draft = { title: task?.title ?? '', notes: task?.notes ?? '' }
    this.resetValidation()
    this.isEditing = true
  }

  @Action() async save() {
    const draft = await this.validate(Draft, { data: this.draft })
    if (this.editedId === null) tasks.add(draft)
    else if (!tasks.update(this.editedId, draft)) {
      tasks.add(draft)
      this.$flash('Someone had deleted that task, so it was added again.')
    }
    this.isEditing = false
    this.$broadcast('tasks')
  }

  @Action(z.int(), z.boolean()) setDone(id: number, isDone: boolean) {
    tasks.setDone(id, isDone)
    this.$broadcast('tasks')
  }

  @Action(z.int(), z.int().nullable()) move(id: number, beforeId: number | null) {
    tasks.move(id, beforeId)
    this.$broadcast('tasks')
  }

  @Action(z.int()) remove(id: number) {
    tasks.remove(id)
    this.$broadcast('tasks')
  }

  row({ id, title, notes, done }: Task) {
    return html`
      <li :key="${id}" v-sort-item="${id}" aria-label="${title}" class="flex items-center gap-1 p-2">
        <button v-sort-handle class="quiet-button cursor-grab" aria-label="Move ${title}">⠿</button>
        <label class="flex min-w-0 grow items-center gap-3 py-1 wrap-anywhere">
          <input type="checkbox" class="peer size-4 shrink-0" checked="${done === 1}" @change="setDone(${id}, ${!done})">
          <span class="peer-checked:text-muted peer-checked:line-through">
            ${title} <small class="block text-sm whitespace-pre-line text-muted">${notes}</small>
          </span>
        </label>
        <button class="quiet-button" aria-label="Edit ${title}" @click="edit(${id})">Edit</button>
        <button class="quiet-button" aria-label="Delete ${title}" x-confirm="Delete this task?" @click="remove(${id})">✕</button>
      </li>`
  }

  render() {
    const rows = tasks.all().map((task) => this.row(task))
    return html`
      <section>
        <header class="mb-6 flex items-center justify-between gap-4">
          <div class="min-w-0">
            <h1>Shared list</h1>
            <p class="mt-1 truncate text-sm text-muted">Here now: ${this.viewers.map(({ name }) => name).join(', ')}</p>
          </div>
          <button class="button" @click="edit(null)">New task</button>
        </header>

        ${
          rows.length > 0
            ? html`<ul v-sort="(id, _, { beforeId }) => move(id, beforeId)" aria-label="Tasks" class="card divide-y divide-line overflow-hidden">${rows}</ul>`
            : html`<p class="card p-10 text-center text-muted">Nothing to do yet. Everyone here sees what you add.</p>`
        }

        <livue:modal v-model="isEditing" heading="${this.editedId === null ? 'New task' : 'Edit task'}">
          <form class="grid gap-4" @submit.prevent="save()">
            <label class="field">
              Title <input v-model="draft.title" :aria-invalid="!!$errors.title">
              <span v-if="$errors.title" role="alert" class="error">{{ $errors.title }}</span>
            </label>
            <label class="field">
              Notes <textarea v-model="draft.notes" rows="3" :aria-invalid="!!$errors.notes"></textarea>
              <span v-if="$errors.notes" role="alert" class="error">{{ $errors.notes }}</span>
            </label>
            <div class="flex justify-end gap-2">
              <button type="button" class="quiet-button" @click="isEditing = false">Cancel</button>
              <button class="button" v-loading:save.attr>Save</button>
            </div>
          </form>
        </livue:modal>
      </section>`
  }
}
