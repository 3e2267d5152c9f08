import { onScopeDispose, shallowReactive } from 'vue'
import { isSame } from '../../../../../protocol/src/values.js'
import type { Component } from '../../../kernel/component.js'
import type { Runtime } from '../../../kernel/runtime.js'
import { scopesOf } from '../magics/state.js'
import type { HttpRequest } from '../magics/types.js'
import type { Attach } from '../../../support/lazy-directive.js'
import { checkFiles } from './limits.js'
import { sendFiles } from './send.js'

interface Choice {
  name: string
  input: HTMLInputElement
  component: Component
  files: File[]
  previews: string[]
}

/** The inputs that hold files. */
const choices = shallowReactive(new Map<HTMLInputElement, Choice>())
/** Each upload under way, with the components that show its progress. */
const uploads = new Map<HttpRequest, Component[]>()
let isListening = false

const STARTING = { $uploading: true, $uploadProgress: 0, $uploadError: null }

/** Those of a component and of the regions inside it. */
function choicesIn(component: Component, name?: string): Choice[] {
  return [...choices.values()].filter(
    (choice) => (name ?? choice.name) === choice.name && scopesOf(choice.component).includes(component),
  )
}

function forget(input: HTMLInputElement): void {
  choices.get(input)?.previews.forEach((url) => URL.revokeObjectURL(url))
  choices.delete(input)
}

function clear(component: Component, name?: string): void {
  for (const { input } of choicesIn(component, name)) {
    forget(input)
    input.value = ''
  }
}

function provideMagics(component: Component): void {
  if (component.provided.$files) return
  const $files = (name: string) =>
    choicesIn(component, name)
      .flatMap(({ files }) => files)
      .map((file) => ({
        name: file.name,
        size: file.size,
        type: file.type,
        lastModified: file.lastModified,
        file,
      }))
  Object.assign(component.provided, {
    ...STARTING,
    $uploading: false,
    $files,
    $file: (name: string) => $files(name)[0] ?? null,
    $filePreview(name: string, index = 0) {
      for (const { files, previews } of choicesIn(component, name)) {
        const file = files[index]
        if (file) return (previews[index] ??= URL.createObjectURL(file))
        index -= files.length
      }
      return ''
    },
    // `@click="$clearFiles"` passes the event.
    $clearFiles: (name: unknown) => clear(component, typeof name === 'string' ? name : undefined),
  })
}

/** Turns a write into an upload if its component holds files. */
function addFiles(request: HttpRequest): void {
  const { component, method, options } = request
  if (!component || method === 'GET') return
  const chosen = choicesIn(component).filter(({ name }) => !options?.exclude?.includes(name))
  if (chosen.length === 0) return
  const scopes = chosen.flatMap((choice) => scopesOf(choice.component))
  const show = (status: object): void => {
    for (const { provided } of scopes) Object.assign(provided, status)
  }
  uploads.set(request, scopes)
  show(STARTING)
  request.upload = (url, headers, fields, signal) => {
    const body = new FormData()
    for (const field of fields) body.append(...field)
    for (const { name, input, files } of chosen)
      for (const file of files)
        body.append(input.multiple || input.name.endsWith('[]') ? `${name}[]` : name, file)
    const onProgress = (fraction: number): void => show({ $uploadProgress: Math.floor(fraction * 100) })
    const init = { method, headers: Object.fromEntries(headers), body, signal, onProgress }
    return sendFiles(url.href, { ...init, timeout: options?.uploadTimeout })
  }
}

function endUpload(request: HttpRequest): void {
  const scopes = uploads.get(request) ?? []
  uploads.delete(request)
  for (const scope of scopes) {
    scope.provided.$uploading = [...uploads.values()].flat().includes(scope)
    if (request.error) scope.provided.$uploadError = request.error.message
  }
}

function listen({ hooks }: Runtime): void {
  isListening = true
  hooks.on('http:start', addFiles)
  hooks.on('http:end', endUpload)
  hooks.on('http:patched', ({ component, key, value }) => {
    if (value === null || isSame(value, [])) clear(component, key)
  })
  document.addEventListener('reset', ({ target, defaultPrevented }) => {
    for (const input of choices.keys()) if (input.form === target && !defaultPrevented) forget(input)
  })
}

export const attach: Attach<HTMLInputElement> = (input, bindings, component) => {
  if (!isListening) listen(component.runtime)
  scopesOf(component).forEach(provideMagics)

  function choose(): void {
    const name = (bindings.value.find(({ value }) => value)?.value ?? (input.name || 'file')).replace(
      /\[]$/,
      '',
    )
    const modifiers = bindings.value.flatMap((binding) => Object.keys(binding.modifiers)).join('.')
    const files = [...(input.files ?? [])]
    const errors = checkFiles(files, modifiers, input.accept)
    const tell = (type: string, detail: object): unknown =>
      input.dispatchEvent(new CustomEvent(`gale:file-${type}`, { detail, bubbles: true }))
    forget(input)
    if (errors[0]) {
      input.value = ''
      return void tell('error', { name, errors, message: errors[0].message })
    }
    if (files.length > 0) choices.set(input, { name, input, component, files, previews: [] })
    tell('change', { name, files })
  }
  // Captured, so that the element's own `@change` handler finds the files checked and ready to send.
  input.addEventListener('change', choose, true)
  if (input.files?.length) choose()
  onScopeDispose(() => forget(input))
}
