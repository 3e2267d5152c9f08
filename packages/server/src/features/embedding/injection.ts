import { Mark } from '../../../../protocol/src/wire.js'
import type { App } from '../../kernel/app.js'
import { isFullLoad } from '../../support/full-load.js'
import { holdForms } from '../../view/held-forms.js'
import { findHostPage, hostPageOf } from './host-page.js'

const SIGN = new RegExp(
  `${Mark.snapshot}|data-livue-error|<livue-lazy|x-(data|init)|[vx]-(cloak|navigate|confirm)|/livue[.\\w]*\\.js`,
  'i',
)
const NEEDS_RUNTIME = new RegExp(`\\s${Mark.snapshot}=|<livue-lazy\\b|\\sx-data[\\s=/>]`, 'i')
const DOCUMENT = /<(!doctype|html|head|body)[\s>]/i
/** The end tags of head and body. Comments and raw-text elements are matched too, to skip such text inside them. */
const END_TAGS = /<!--.*?(?:-->|$)|<(script|style|textarea|title)\b.*?(?:<\/\1|$)|<\/(head|body)\s*>/gis

/** How much of a chunk is read again with the next, in case they split a tag. */
const OVERLAP = 16_384
/** How much of a stream is kept to decide what it needs. */
const MAX_KEPT = 1_000_000

export interface HeaderReader {
  get(name: string): string | null | undefined
}

const isHtml = (headers: HeaderReader): boolean => /^text\/html\b/i.test(headers.get('content-type') ?? '')
const isCompressed = (headers: HeaderReader): boolean =>
  !/^(identity)?$/i.test(headers.get('content-encoding') ?? '')

/** Whether a response is HTML for a browser to show, in a form that can be edited. */
export function isEditableHtml(status: number, headers: HeaderReader): boolean {
  return (
    isHtml(headers) &&
    !/utf-16/i.test(headers.get('content-type') ?? '') &&
    ![204, 205, 206, 304].includes(status) &&
    !isCompressed(headers) &&
    !/^attachment/i.test(headers.get('content-disposition') ?? '')
  )
}

const compressionWarning = (): { isGiven?: true } => ({})

/** The runtime cannot be added to compressed HTML, so its components never start, and only the server can say why. */
export function warnIfCompressed(app: App, request: Request, headers: HeaderReader): void {
  if (!findHostPage(request) || !isHtml(headers) || !isCompressed(headers)) return
  if (app.options.customVue || app.options.injectAssets === false || app.local(compressionWarning).isGiven)
    return
  app.local(compressionWarning).isGiven = true
  console.warn(
    '[LiVue] A page with components was compressed before the runtime could be added. Put the compression middleware before livueMiddleware.',
  )
}

/**
 * Adds the runtime to one HTML response that needs it. Markup is read as Latin-1, in which a
 * character is a byte, so that a page in any charset goes out as it came.
 */
export class Injection {
  #kept = ''
  #previous = ''
  #isDocument = false

  constructor(
    readonly app: App,
    readonly request: () => Request,
  ) {}

  /** Reads the next part of the response. */
  read(chunk: Uint8Array): void {
    const text = this.#previous + Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length).toString('latin1')
    this.#isDocument ||= DOCUMENT.test(text)
    if (this.#kept.length < MAX_KEPT && SIGN.test(text)) this.#kept += `${text}>`
    this.#previous = text.slice(Math.max(text.lastIndexOf('<'), text.length - OVERLAP, 0))
  }

  /** False while nothing that was read has to do with LiVue. */
  get isWanted(): boolean {
    if (!this.#kept) return false
    // A fragment that a script fetched joins a page that already has the runtime.
    const { headers } = this.request()
    return this.#isDocument || !(headers.get('sec-fetch-dest') === 'empty' || headers.has('gale-request'))
  }

  get #needsRuntime(): boolean {
    return this.app.options.injectAssets !== false && NEEDS_RUNTIME.test(this.#kept)
  }

  #finish() {
    return hostPageOf(this.app, this.request()).finish(this.#kept, this.#needsRuntime)
  }

  /** What to send after a streamed page. Browsers move it into the body. */
  async ending(): Promise<Buffer> {
    const { head, body } = await this.#finish()
    return Buffer.from(head + body)
  }

  /** The page that was read, with the runtime in it. A component can ask for another response, such as a redirect. */
  async complete(page: Buffer): Promise<Buffer<ArrayBuffer> | Response> {
    const { head, body, instead } = await this.#finish()
    if (instead) return instead
    if (this.#needsRuntime && this.#isDocument && isFullLoad(this.request()) && /\sx-data/.test(this.#kept))
      page = Buffer.from(holdForms(page.toString('latin1'), true), 'latin1')
    const ends = [...page.toString('latin1').matchAll(END_TAGS)]
    const bodyEnd = ends.findLast(([, , tag]) => tag?.toLowerCase() === 'body')?.index ?? page.length
    const headEnd = Math.min(
      ends.find(([, , tag]) => tag?.toLowerCase() === 'head')?.index ?? bodyEnd,
      bodyEnd,
    )
    return Buffer.concat([
      page.subarray(0, headEnd),
      Buffer.from(head),
      page.subarray(headEnd, bodyEnd),
      Buffer.from(body),
      page.subarray(bodyEnd),
    ])
  }
}

/** A strong ETag promises identical bytes, so it is made weak once the page is edited. */
export const weakTag = (tag: string): string => tag.replace(/^(?=")/, 'W/')
