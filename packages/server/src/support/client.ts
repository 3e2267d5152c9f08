import { isIPv6 } from 'node:net'
import type { Exchange } from '../kernel/exchange.js'
import { attachment } from './attachment.js'

declare module '../kernel/options.js' {
  interface LiVueOptions {
    /**
     * The client's IP address, by which rate limits and quotas count someone who is not signed in. The default is
     * the adapter's, which behind a proxy is the proxy's. Read only a header that your own proxy sets.
     */
    clientAddress?(request: Request): string | null | undefined
  }
}

/** The peer's address, where an adapter knows it. */
export const attachedAddress = attachment<Request, string | undefined>('client address')

/** One subscriber has a whole /64 of IPv6 addresses, so only that prefix counts. */
function networkOf(address: string): string {
  const [bare = ''] = address.split('%')
  if (!isIPv6(bare)) return address
  const mapped = /^::ffff:([\d.]+)$/i.exec(bare)?.[1]
  if (mapped) return mapped
  const [head = [], tail = []] = new URL(`http://[${bare}]`).hostname
    .slice(1, -1)
    .split('::')
    .map((half) => half.split(':').filter(Boolean))
  const zeros = Array<string>(8 - head.length - tail.length).fill('0')
  return [...head, ...zeros, ...tail].slice(0, 4).join(':')
}

/** Whom a request is counted against: its identity, or else its address. Undefined if it has neither. */
export function clientOf({ app, request, identity }: Exchange): string | undefined {
  if (identity) return `identity ${identity}`
  const address = app.options.clientAddress?.(request) || attachedAddress.get(request)
  return address ? `address ${networkOf(address.trim())}` : undefined
}
