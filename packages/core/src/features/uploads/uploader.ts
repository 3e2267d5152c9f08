import { toRaw, watch } from 'vue'
import type { Call, Component, QueuedCall } from '../../kernel/types.js'
import { LiVueError, messageOf } from '../../kernel/errors.js'
import type { LivueHelper } from '../../kernel/helper.js'
import { hasUserAction } from '../../kernel/calls.js'
import { readJson, checked, send } from '../../kernel/transport.js'
import { csrfHeaders } from '../../kernel/csrf.js'
import { segmentsOf } from '../../kernel/paths.js'
import { own } from '../../../../protocol/src/values.js'
import {
  tooLarge,
  tooMany,
  uploadPatternOf,
  type UploadedFileData,
  type UploadReply,
} from '../../../../protocol/src/wire/uploads.js'
import { fetchWithProgress } from '../../support/fetch-with-progress.js'
import { ownedState } from '../../support/owned-state.js'
import { pathsIn } from '../../support/path-in-state.js'
import { followRow } from './follow-row.js'
import type { ChosenFiles, Progress, UploadOptions } from './types.js'

interface ActiveUpload {
  /** The path that gets the files. It follows its row while they are on their way. */
  field: string
  size: number
  fraction: number
  stopper: AbortController
  /** Resolves to the error, if the upload failed. */
  done?: Promise<unknown>
}

type Uploader = Pick<LivueHelper, 'upload' | 'uploadMultiple' | 'removeUpload' | 'cancelUpload'> & {
  hold(call: Call, next: () => Promise<unknown>): Promise<unknown>
}

const uploadStateOf = ownedState<Component, { uploader?: Uploader }>(() => ({}))

/** The abort reason for an upload stopped by a newer one, a removal or a teardown. It is not reported. */
const REPLACED = 0

function createUploader(component: Component, progress: Progress): Uploader {
  const { runtime, helper, errors, memo } = component
  const running = new Set<ActiveUpload>()
  const held = new Map<string, Promise<unknown>>()
  /** Upload errors found in the browser. The server's snapshot lacks them, so they are added again after each reply. */
  let uploadErrors: Record<string, string[]> = {}

  const filesIn = (field: string) => [helper.get(field) ?? []].flat() as UploadedFileData[]
  const uploadsTo = (field?: string): ActiveUpload[] =>
    [...running].filter((one) => !field || one.field === field)
  const stop = (field?: string, reason: unknown = REPLACED): void =>
    uploadsTo(field).forEach(({ stopper }) => stopper.abort(reason))

  function showProgress(changed: string): void {
    for (const field of [changed, '']) {
      const sum = (of: (active: ActiveUpload) => number) =>
        uploadsTo(field).reduce((total, one) => total + of(one), 0)
      const size = sum(({ size }) => size)
      if (size) progress.set(field, Math.floor((100 * sum(({ size, fraction }) => size * fraction)) / size))
      else progress.delete(field)
    }
  }

  function showErrors(field: string, list: string[] = []): void {
    for (const key of [field, ...component.dialect.extraUploadErrorKeys]) {
      if (list.length > 0) errors[key] = uploadErrors[key] = list
      else if (delete uploadErrors[key]) delete errors[key]
    }
  }

  /** Sends the files, and returns those that were accepted. The reasons for the others are added to `refusals`. */
  async function post(
    active: ActiveUpload,
    files: File[],
    isList: boolean,
    refusals: string[],
    options: UploadOptions,
  ) {
    const { field } = active
    const pattern = uploadPatternOf(field, memo.value.uploads)
    const permitNow = () => own(memo.value.uploads, pattern)
    if (Date.now() > (permitNow()?.renewAt ?? Infinity)) await component.call(null)
    const { token, maxSize = Infinity, maxFiles = Infinity } = permitNow() ?? {}
    if (!token)
      throw new LiVueError(
        'upload.unknown',
        `"${field}" of <${component.name}> takes no files. Mark it with @Upload().`,
      )

    // A browser sends all of a body before it reads the refusal, so these two rules are checked here too.
    const fitting = files.filter(
      ({ name, size }) => size <= maxSize || !refusals.push(tooLarge(name, maxSize)),
    )
    if (fitting.length + (options.append ? filesIn(field).length : 0) > maxFiles)
      refusals.push(tooMany(maxFiles))
    else if (fitting.length > 0) {
      const body = new FormData()
      body.append('component', component.name)
      body.append('property', pattern)
      body.append('checksum', token)
      for (const file of fitting) body.append(isList ? 'files[]' : 'file', file)
      const response = await fetchWithProgress(`${runtime.config.endpoint}/upload`, {
        headers: { ...csrfHeaders(), Accept: 'application/json' },
        body,
        signal: active.stopper.signal,
        timeout: options.timeout,
        onProgress(fraction) {
          active.fraction = fraction
          showProgress(active.field)
        },
      })
      const reply = (await readJson(await checked(response))) as UploadReply
      if ('ref' in reply) return [reply]
      refusals.push(...reply.errors.map(({ error }) => error))
      return reply.results
    }
    return []
  }

  /** Clears the source `<input>` when its files stop matching the field's, so that the same files can be picked again. */
  function followWithInput(field: string, [file]: File[], hasFailed: boolean): void {
    for (const input of document.querySelectorAll<HTMLInputElement>('input[type=file]')) {
      const isSource = (): boolean => input.files?.[0] === file
      if (!isSource()) continue
      const check = (count: number): void => {
        if (isSource() && count !== input.files?.length) input.value = ''
      }
      check(hasFailed ? 0 : filesIn(field).length)
      watch(() => filesIn(field).length, check, { once: true })
    }
  }

  /** `v-model` on a file input gives a nested path as its object and its key. */
  function pathOf(target: string | [holder: object, key: string]): string {
    if (typeof target === 'string') return segmentsOf(target).join('.')
    const path = pathsIn(component.state).get(toRaw(target[0]))
    if (path !== undefined) return path + target[1]
    const message = `A file input binds "${target[1]}" of an object that is not in the state of <${component.name}>.`
    throw new LiVueError('upload.unknown', message)
  }

  /** Keeps an upload with its row, and stops it if the row is removed. Returns a function that ends this. */
  const keepWithRow = (active: ActiveUpload): (() => void) =>
    followRow(component, active.field, (moved) => {
      const { field } = active
      if (moved === undefined) return active.stopper.abort(REPLACED)
      active.field = moved
      for (const changed of [field, moved]) showProgress(changed)
    })

  async function upload(target: string, chosen: ChosenFiles, options: UploadOptions = {}, isList = false) {
    let field = pathOf(target)
    isList ||= Array.isArray(helper.get(field))
    const files = chosen instanceof Blob ? [chosen] : [...(chosen ?? [])].slice(0, isList ? undefined : 1)
    let accepted: UploadedFileData[] = []
    if (files.length === 0) {
      if (!options.append) await removeUpload(field)
    } else {
      if (!options.append) stop(field)
      const size = files.reduce((total, file) => total + file.size, 1)
      const active: ActiveUpload = { field, size, fraction: 0, stopper: new AbortController() }
      const { signal } = active.stopper
      const refusals: string[] = []
      let fault: unknown
      running.add(active)
      showProgress(field)
      showErrors(field)
      const stopFollowing = keepWithRow(active)
      await (active.done = post(active, files, isList, refusals, options)
        .finally(() => {
          stopFollowing()
          field = active.field
        })
        .then((received) => {
          signal.throwIfAborted()
          accepted = received.map((file) => ({ __livue_upload: true, ...file, index: undefined }))
          if (accepted[0])
            helper.set(field, isList ? [...(options.append ? filesIn(field) : []), ...accepted] : accepted[0])
        })
        .catch((error: LiVueError) => {
          if (signal.reason === REPLACED) return
          refusals.push(...(error.errors ? Object.values(error.errors).flat() : [messageOf(error)]))
          if (!error.errors && !signal.aborted) fault = error
        })
        .then(() => {
          running.delete(active)
          showProgress(field)
          if (signal.reason === REPLACED) return undefined
          followWithInput(field, files, accepted.length === 0)
          if (!refusals[0]) return undefined
          showErrors(field, refusals)
          return fault ?? new LiVueError('upload.refused', refusals[0], { errors: { [field]: refusals } })
        }))
      if (fault) throw fault
    }
    if (options.live) void component.call(null, [], { ifDirty: true })
    return accepted
  }

  async function removeUpload(field: string, index?: number): Promise<void> {
    const files = filesIn(field)
    if (index === undefined) stop(field)
    const refs = files.splice(index ?? 0, index === undefined ? Infinity : 1).flatMap(({ ref }) => ref ?? [])
    helper.set(field, Array.isArray(helper.get(field)) ? files : null)
    showErrors(field)
    // An action may be using a file that the server has seen. Such a file is left to the server's periodic clean-up.
    if (
      refs[0] &&
      component.pending.size === 0 &&
      !refs.some((ref) => component.snapshot.value.includes(ref))
    )
      await send({
        url: `${runtime.config.endpoint}/upload-remove`,
        headers: csrfHeaders(),
        body: { refs },
      }).catch(() => {})
  }

  /** A call waits for every upload, including those that start meanwhile. Identical calls made during the wait are merged. */
  function hold(call: Call, next: () => Promise<unknown>): Promise<unknown> {
    if (running.size === 0 || !call.method || call.background || call.detached) return next()
    const key = JSON.stringify([call.method, call.params])
    const wait = async (): Promise<unknown> => {
      let failure: unknown
      component.pending.add(call as QueuedCall)
      while (running.size > 0 && !failure)
        failure = await Promise.race(uploadsTo().map(async ({ done }) => done))
      component.pending.delete(call as QueuedCall)
      held.delete(key)
      if (!failure) return next()
      runtime.report(failure, component)
      throw failure
    }
    if (!held.has(key)) held.set(key, wait())
    return held.get(key) as Promise<unknown>
  }

  component.onCleanup(stop)
  component.onCleanup(
    runtime.hooks.on('update:sending', () => {
      // What `livue.clearErrors()` took away must not come back with the reply.
      for (const key in uploadErrors) if (!errors[key]) delete uploadErrors[key]
    }),
  )
  component.onCleanup(
    runtime.hooks.on('reply:received', ({ component: updated, update }) => {
      if (updated !== component) return
      // Upload errors last through typing and polling, until the user's next action.
      if (hasUserAction(update)) uploadErrors = {}
      Object.assign(errors, uploadErrors)
    }),
  )

  return {
    upload: async (field, file, options) => (await upload(field, file, options))[0],
    uploadMultiple: (field, files, options) => upload(field, files, options, true),
    removeUpload: (field, index) => removeUpload(pathOf(field), index),
    cancelUpload: async (field) =>
      stop(field && pathOf(field), new LiVueError('upload.cancelled', 'The upload was cancelled.')),
    hold,
  }
}

export function uploaderOf(component: Component, progress: Progress): Uploader {
  return (uploadStateOf(component).uploader ??= createUploader(component, progress))
}

export function afterUploads(call: Call, next: () => Promise<unknown>): Promise<unknown> {
  return uploadStateOf(call.component).uploader?.hold(call, next) ?? next()
}
