import { watch } from 'vue'
import type { Component } from '../../kernel/component.js'
import { LiVueError, messageOf } from '../../kernel/errors.js'
import type { LivueHelper } from '../../kernel/helper.js'
import { hasUserAction } from '../../kernel/message.js'
import type { Call, QueuedCall } from '../../kernel/message.js'
import { readJson, checked, csrfHeaders, send } from '../../kernel/transport.js'
import { own } from '../../../../protocol/src/values.js'
import {
  tooLarge,
  tooMany,
  type UploadedFileData,
  type UploadReply,
} from '../../../../protocol/src/wire/uploads.js'
import type { Files, Progress, UploadOptions } from './index.js'
import { fetchWithProgress } from '../../support/fetch-with-progress.js'

interface Transfer {
  field: string
  size: number
  fraction: number
  stopper: AbortController
  /** Gives what went wrong, if anything did. */
  done?: Promise<unknown>
}

type Uploader = Pick<LivueHelper, 'upload' | 'uploadMultiple' | 'removeUpload' | 'cancelUpload'> & {
  hold(call: Call, next: () => Promise<unknown>): Promise<unknown>
}

const uploaders = new WeakMap<Component, Uploader>()

/** The reason of an upload that was stopped by a newer one, a removal or a teardown. Nobody needs to hear of it. */
const REPLACED = 0

function createUploader(component: Component, progress: Progress): Uploader {
  const { runtime, helper, errors, memo } = component
  const running = new Set<Transfer>()
  const held = new Map<string, Promise<unknown>>()
  /** Messages that the server's snapshot does not know of. */
  let messages: Record<string, string[]> = {}

  const filesIn = (field: string) => [helper.get(field) ?? []].flat() as UploadedFileData[]
  const transfersTo = (field?: string): Transfer[] =>
    [...running].filter((one) => !field || one.field === field)
  const stop = (field?: string, reason: unknown = REPLACED): void =>
    transfersTo(field).forEach(({ stopper }) => stopper.abort(reason))

  function showProgress(changed: string): void {
    for (const field of [changed, '']) {
      const sum = (of: (transfer: Transfer) => number) =>
        transfersTo(field).reduce((total, one) => total + of(one), 0)
      const size = sum(({ size }) => size)
      if (size) progress.set(field, Math.floor((100 * sum(({ size, fraction }) => size * fraction)) / size))
      else progress.delete(field)
    }
  }

  function showMessages(field: string, list: string[] = []): void {
    for (const key of [field, ...component.dialect.extraUploadErrorKeys]) {
      if (list.length > 0) errors[key] = messages[key] = list
      else if (delete messages[key]) delete errors[key]
    }
  }

  /** Sends the files, and gives those that were taken. The reasons for the others go to `refusals`. */
  async function post(
    transfer: Transfer,
    files: File[],
    isList: boolean,
    refusals: string[],
    options: UploadOptions,
  ) {
    const { field } = transfer
    const permitNow = () => own(memo.value.uploads, field)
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
      body.append('property', field)
      body.append('checksum', token)
      for (const file of fitting) body.append(isList ? 'files[]' : 'file', file)
      const response = await fetchWithProgress(`${runtime.config.endpoint}/upload`, {
        headers: { ...csrfHeaders(), Accept: 'application/json' },
        body,
        signal: transfer.stopper.signal,
        timeout: options.timeout,
        onProgress(fraction) {
          transfer.fraction = fraction
          showProgress(field)
        },
      })
      const reply = (await readJson(await checked(response))) as UploadReply
      if ('ref' in reply) return [reply]
      refusals.push(...reply.errors.map(({ error }) => error))
      return reply.results
    }
    return []
  }

  /** Empties the input that the files came from once it no longer shows what the field holds, so they can be picked again. */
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

  async function upload(field: string, chosen: Files, options: UploadOptions = {}, isList = false) {
    isList ||= Array.isArray(helper.get(field))
    const files = chosen instanceof Blob ? [chosen] : [...(chosen ?? [])].slice(0, isList ? undefined : 1)
    let accepted: UploadedFileData[] = []
    if (files.length === 0) {
      if (!options.append) await removeUpload(field)
    } else {
      if (!options.append) stop(field)
      const size = files.reduce((total, file) => total + file.size, 1)
      const transfer: Transfer = { field, size, fraction: 0, stopper: new AbortController() }
      const { signal } = transfer.stopper
      const refusals: string[] = []
      let fault: unknown
      running.add(transfer)
      showProgress(field)
      showMessages(field)
      await (transfer.done = post(transfer, files, isList, refusals, options)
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
          running.delete(transfer)
          showProgress(field)
          if (signal.reason === REPLACED) return undefined
          followWithInput(field, files, accepted.length === 0)
          if (!refusals[0]) return undefined
          showMessages(field, refusals)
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
    showMessages(field)
    // An action may be using a file that the server has seen. What is not deleted now, the server sweeps.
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

  /** A call waits for every upload, also those that begin meanwhile. Impatient repeats of it are the same call. */
  function hold(call: Call, next: () => Promise<unknown>): Promise<unknown> {
    if (running.size === 0 || !call.method || call.background || call.detached) return next()
    const key = JSON.stringify([call.method, call.params])
    const wait = async (): Promise<unknown> => {
      let failure: unknown
      component.pending.add(call as QueuedCall)
      while (running.size > 0 && !failure)
        failure = await Promise.race(transfersTo().map(async ({ done }) => done))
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
    runtime.hooks.on('message:sending', () => {
      // What `livue.clearErrors()` took away must not come back with the reply.
      for (const key in messages) if (!errors[key]) delete messages[key]
    }),
  )
  component.onCleanup(
    runtime.hooks.on('reply:received', ({ component: updated, message }) => {
      if (updated !== component) return
      // They last through typing and polling, until the user's next action.
      if (hasUserAction(message)) messages = {}
      Object.assign(errors, messages)
    }),
  )

  return {
    upload: async (field, file, options) => (await upload(field, file, options))[0],
    uploadMultiple: (field, files, options) => upload(field, files, options, true),
    removeUpload,
    cancelUpload: async (field) =>
      stop(field, new LiVueError('upload.cancelled', 'The upload was cancelled.')),
    hold,
  }
}

export function uploaderOf(component: Component, progress: Progress): Uploader {
  if (!uploaders.has(component)) uploaders.set(component, createUploader(component, progress))
  return uploaders.get(component) as Uploader
}

export function afterUploads(call: Call, next: () => Promise<unknown>): Promise<unknown> {
  return uploaders.get(call.component)?.hold(call, next) ?? next()
}
