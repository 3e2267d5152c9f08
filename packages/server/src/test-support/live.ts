import { onTestFinished } from 'vitest'
import type { Memo } from '../../../protocol/src/wire.js'
import type { LiveEvent } from '../../../protocol/src/wire/live.js'
import type { LiVueServer } from '../index.js'
import { post } from './client.js'

export const tokensOf = (memo: Memo): string[] => memo.live?.topics.map(({ token }) => token) ?? []

export const requestStream = (livue: LiVueServer, tokens: unknown, headers?: Record<string, string>) =>
  post(livue, { tokens }, headers, 'live')

/** Opens a tab's live stream, and collects its events until the test ends. */
export async function listen(tab: { livue: LiVueServer; memo: Memo; headers?: Record<string, string> }) {
  const response = await requestStream(tab.livue, tokensOf(tab.memo), tab.headers)
  if (!response.ok || !response.body) throw new Error(await response.text())
  const reader = response.body.getReader()
  const stream = { events: [] as LiveEvent[], isOpen: true, close: () => reader.cancel() }
  const readOne = async (): Promise<void> => {
    const { done, value } = await reader.read()
    const text = Buffer.from(value ?? []).toString()
    if (text.startsWith('data: ')) stream.events.push(JSON.parse(text.slice(6)) as LiveEvent)
    stream.isOpen = !done
  }
  await readOne()
  void (async () => {
    while (stream.isOpen) await readOne()
  })()
  onTestFinished(stream.close)
  return stream
}

/** The sealed messages among a stream's events. */
export const sealedIn = (events: LiveEvent[]): string[] =>
  events.flatMap(({ messages = {} }) => Object.values(messages).flat()).map(({ sealed }) => sealed)
