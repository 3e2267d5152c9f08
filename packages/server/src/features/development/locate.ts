import { readFile } from 'node:fs/promises'
import { isAbsolute, relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { FaultDetails } from '../../../../protocol/src/wire/development.js'
import { TemplateError, type Source } from '../../view/compile/source.js'

const LINES_AROUND = 2
const MAX_FRAMES = 8
const MAX_LINE_LENGTH = 240
/** The search for a name in a message is quadratic in its length. */
const MAX_MESSAGE_LENGTH = 1000
const FRAME = /^\s*at (?:.*? \(|async )?(.+?):(\d+)(?::\d+)?\)?$/
const NOT_THE_APPLICATION = /[\\/]node_modules[\\/]|[\\/]packages[\\/](core|server)[\\/](src|dist)[\\/]/

interface Frame {
  text: string
  file: string
  line: number
}

function framesIn(text: string): Frame[] {
  return text.split('\n').flatMap((line) => {
    const [, address = '', number] = FRAME.exec(line) ?? []
    const file = address.startsWith('file:///') ? fileURLToPath(address) : address
    const isOwn = isAbsolute(file) && !NOT_THE_APPLICATION.test(file)
    return isOwn ? [{ text: line.trim(), file, line: Number(number) }] : []
  })
}

/** Only scripts in the project are read, whatever a stack may claim. */
async function detailsAt({ file, line }: Pick<Frame, 'file' | 'line'>): Promise<FaultDetails> {
  const path = relative(process.cwd(), file)
  if (path.startsWith('..') || isAbsolute(path) || !/\.[cm]?[jt]sx?$/.test(path))
    return { place: `${file}:${line}` }
  const lines = (await readFile(file, 'utf8').catch(() => undefined))?.split(/\r?\n/) ?? []
  const excerpt = lines
    .map((text, index) => ({
      number: index + 1,
      text: text.slice(0, MAX_LINE_LENGTH),
      isFaulty: index + 1 === line,
    }))
    .filter(({ number }) => Math.abs(number - line) <= LINES_AROUND)
  return { place: `${path}:${line}`, excerpt }
}

/** Where the application's own code met an error. */
export async function locateError(error: unknown): Promise<FaultDetails> {
  if (!(error instanceof Error)) return {}
  const { stack = '', message } = error
  // A stack begins with the message, which may hold a user's text that looks like a frame.
  const frames = framesIn(
    stack.includes(message) ? stack.slice(stack.indexOf(message) + message.length) : stack,
  )
  const first = (error instanceof TemplateError ? framesIn(message).at(-1) : undefined) ?? frames[0]
  return first
    ? { ...(await detailsAt(first)), frames: frames.slice(0, MAX_FRAMES).map(({ text }) => text) }
    : {}
}

/** The browser knows only which name failed. This finds the first line of the component's templates that has it. */
export async function locateInTemplates(message: string, sources: Source[]): Promise<FaultDetails> {
  const name = /(?:named|modifier) "([\w$]+)"|reading '([\w$]+)'|([\w$]+) is not (?:defined|a function)/
    .exec(message.slice(0, MAX_MESSAGE_LENGTH))
    ?.slice(1)
    .join('')
  const word = new RegExp(name ? `(?<![\\w$])${name.replaceAll('$', '\\$')}(?![\\w$])` : '@script|<script')
  const source = sources.find(({ text }) => word.test(text)) ?? sources[0]
  if (!source) return {}
  const [frame] = framesIn(`at ${source.locationOf(Math.max(source.text.search(word), 0))}`)
  return frame ? detailsAt(frame) : {}
}
