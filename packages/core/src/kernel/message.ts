import type { BatchRequest, Json, JsonObject, Reply, UpdateRequest } from '../../../protocol/src/wire.js'
import type { Component } from './component.js'
import type { HeldChunks } from './view/chunks.js'

export interface CallOptions {
  /** Goes in an HTTP request of its own, but still waits its turn in the component's queue. */
  alone?: boolean
  /** Goes at once, beside the queue. Its reply changes the component only if nothing else has since. */
  detached?: boolean
  /** A sync that is dropped if nothing has changed by the time it would leave. */
  ifDirty?: boolean
  /** Made by a timer or another tab, and not by the user. */
  background?: boolean
  /** The element that the call came from. */
  origin?: Element
  /** The caller handles validation errors itself, so they are not reported. */
  ownsValidation?: boolean
}

export interface Call extends CallOptions {
  component: Component
  /** `null` for a sync or a refresh. */
  method: string | null
  params: Json[]
}

export interface QueuedCall extends Call {
  resolve(result: unknown): void
  reject(error: unknown): void
}

/** One component's part of a request. */
export interface Message {
  component: Component
  calls: QueuedCall[]
  request: UpdateRequest
  /** The state as it was when the message left. What differs from it later is the user's. */
  sent: JsonObject
  sentAt: number
  /** The chunks that the request named, which its reply may refer to. */
  chunks: HeldChunks
  /** The component's revision when the message left. */
  revision: number
  reply?: Reply
  error?: unknown
}

/** Whether the user called an action in it, as opposed to typing or a poll. */
export const hasUserAction = (message?: Message): boolean | undefined =>
  message?.calls.some(({ method, background }) => method && !background)

/** One HTTP request. */
export interface Batch {
  messages: Message[]
  body: BatchRequest
  url: string
  headers: Record<string, string>
  /** Gives up on an attempt after this many milliseconds. A stream takes no notice. */
  timeout?: number
}
