import { onScopeDispose, shallowReactive } from 'vue'
import { isSame } from '../../../../../protocol/src/values.js'
import type { Component, Runtime } from '../../../kernel/types.js'
import { scopesOf } from '../magics/state.js'
import type { RouteRequest } from '../magics/types.js'
import type { Attach } from '../../../support/lazy-directive.js'
import { ownedState } from '../../../support/owned-state.js'
import { checkFiles } from './limits.js'
import { sendFiles } from './send.js'

interface Choice {
  name: string
  input: HTMLInputElement
  component: Component
  files: File[]
  previews: string[]
}

/** The file inputs in which the user has chosen files. */
const choicesOf = ownedState((_runtime: Runtime) => shallowReactive(new Map<HTMLInputElement, Choice>()))
/** Each upload in progress, with the components that show its progress. */
const uploadsOf = ownedState((_runtime: Runtime) => new Map<RouteRequest, Component[]>())

const STARTING = { $uploading: true, $uploadProgress: 0, $uploadError: null }

/** The chosen files of a component and of the regions inside it, optionally for one field name. */
function choicesIn(component: Component, name?: string): Choice[] {
  return [...choicesOf(component.runtime).values()].filter(
    (choice) => (name ?? choice.name) === choice.name && scopesOf(choice.component).includes(component),
  )
}

function forget(runtime: Runtime, input: HTMLInputElement): void {
  const choices = choicesOf(runtime)
  choices.get(input)?.previews.forEach((url) => URL.revokeObjectURL(url))
  choices.delete(input)
}

function clear(component: Component, name?: string): void {
  for (const { input } of choicesIn(component, name)) {
    forget(component.runtime, input)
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

/** Turns a request other than a GET into an upload if its component has chosen files. */
function addFiles(request: RouteRequest): void {
  const { component, method, options } = request
  if (!component || method === 'GET') return
  const chosen = choicesIn(component).filter(({ name }) => !options?.exclude?.includes(name))
  if (chosen.length === 0) return
  const scopes = chosen.flatMap((choice) => scopesOf(choice.component))
  const show = (status: object): void => {
    for (const { provided } of scopes) Object.assign(provided, status)
  }
  uploadsOf(component.runtime).set(request, scopes)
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

function endUpload(runtime: Runtime, request: RouteRequest): void {
  const uploads = uploadsOf(runtime)
  const scopes = uploads.get(request) ?? []
  uploads.delete(request)
  for (const scope of scopes) {
    scope.provided.$uploading = [...uploads.values()].flat().includes(scope)
    if (request.error) scope.provided.$uploadError = request.error.message
  }
}

const listenOnce = ownedState((runtime: Runtime): void => {
  const { hooks } = runtime
  hooks.on('route:start', addFiles)
  hooks.on('route:end', (request) => endUpload(runtime, request))
  hooks.on('route:patched', ({ component, key, value }) => {
    if (value === null || isSame(value, [])) clear(component, key)
  })
  document.addEventListener('reset', ({ target, defaultPrevented }) => {
    for (const input of choicesOf(runtime).keys())
      if (input.form === target && !defaultPrevented) forget(runtime, input)
  })
})

export const attach: Attach<HTMLInputElement> = (input, bindings, component) => {
  listenOnce(component.runtime)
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
    forget(component.runtime, input)
    if (errors[0]) {
      input.value = ''
      return void tell('error', { name, errors, message: errors[0].message })
    }
    if (files.length > 0)
      choicesOf(component.runtime).set(input, { name, input, component, files, previews: [] })
    tell('change', { name, files })
  }
  // In the capture phase, so that the element's own `@change` handler finds the files checked and ready to send.
  input.addEventListener('change', choose, true)
  if (input.files?.length) choose()
  onScopeDispose(() => forget(component.runtime, input))
}
