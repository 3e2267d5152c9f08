/** A client that LiVue has made, and so may destroy. */
export interface Link {
  connect(): Promise<unknown>
  /** `key` chooses the node of a Cluster. All keys of one command must be in its hash slot. */
  send(command: string[], key: string): Promise<unknown>
  sendToPrimaries(command: string[]): Promise<unknown[]>
  /** A link that has subscribed takes no other commands. */
  subscribe(channel: string, onMessage: (text: string) => void): Promise<unknown>
  destroy(): void
}

export type OnLost = (reason: unknown) => void

/** All the seeds have been asked within this time. */
const RACE_MS = 1000
const HEAD_START_MS = 250

/**
 * Clients ask their Sentinels or a Cluster's seed nodes one after another, and wait long or for ever on a
 * silent one. This starts a link for each seed, a moment apart, and becomes the first that connects.
 */
export function racingLinks(
  seedCount: number,
  linkFrom: (seed: number, onLost: OnLost) => Link,
): (onLost: OnLost) => Link {
  /** The seed that answered last is asked first. */
  let favourite = 0
  if (seedCount < 2) return (onLost) => linkFrom(0, onLost)
  return (onLost) => {
    const links = new Set<Link>()
    let winner: Link | undefined
    let isOver = false
    let timer: NodeJS.Timeout | undefined

    function endRace(): void {
      isOver = true
      clearTimeout(timer)
      for (const link of links) if (link !== winner) link.destroy()
      links.clear()
    }

    async function attempt(seed: number): Promise<void> {
      let fail: OnLost = () => {}
      const link = linkFrom(seed, (reason) => (link === winner ? onLost(reason) : fail(reason)))
      links.add(link)
      try {
        await new Promise((resolve, reject) => link.connect().then(resolve, (fail = reject)))
        if (isOver) throw new Error('The attempt to connect was given up.')
      } catch (error) {
        // Once more, since a client that is destroyed while it connects may still open its socket.
        links.delete(link)
        link.destroy()
        throw error
      }
      winner = link
      favourite = seed
      endRace()
    }

    const connect = (): Promise<void> =>
      new Promise((resolve, reject) => {
        const first = favourite
        let [started, failed] = [0, 0]
        function startNext(): void {
          clearTimeout(timer)
          if (isOver || started === seedCount) return
          timer = setTimeout(startNext, Math.min(HEAD_START_MS, RACE_MS / seedCount))
          attempt((first + started++) % seedCount).then(resolve, (error: unknown) =>
            ++failed === seedCount || isOver ? reject(error) : startNext(),
          )
        }
        startNext()
      })

    const connected = (): Link => winner as Link
    return {
      connect,
      send: (command, key) => connected().send(command, key),
      sendToPrimaries: (command) => connected().sendToPrimaries(command),
      subscribe: (channel, onMessage) => connected().subscribe(channel, onMessage),
      destroy() {
        endRace()
        winner?.destroy()
      },
    }
  }
}
