import { once } from 'node:events'
import { createServer, type AddressInfo } from 'node:net'

/** Closes every connection. As a browser's proxy, it keeps the browser from reaching the network. */
export async function startDroppingProxy() {
  const server = createServer((socket) => socket.destroy()).listen(0, '127.0.0.1')
  await once(server, 'listening')
  return { port: (server.address() as AddressInfo).port, close: () => once(server.close(), 'close') }
}

export async function freePort(): Promise<number> {
  const listener = await startDroppingProxy()
  await listener.close()
  return listener.port
}
