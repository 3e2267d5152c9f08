// Runs in a process of its own, with a capped heap. It sends its parent one `Cost` for each path.
import { PATHS, type InputPath } from './paths.js'

/** Each pair is for the smaller input and for ten times it. */
export interface Cost {
  name: string
  /** Processor time, garbage collection included. */
  milliseconds: [number, number]
  responseLengths: [number, number]
}

/** A quick path gets more rounds, as short times are the less steady. */
const [MIN_ROUNDS, MAX_ROUNDS, MS_FOR_A_PATH] = [5, 15, 1500]

async function measure({ name, size, prepare, expected }: InputPath): Promise<Cost> {
  /** The mean of several requests, so that both sizes handle the same amount of input and meet the collector alike. */
  async function sample(send: () => Promise<Response>, count: number): Promise<[number, number]> {
    globalThis.gc?.()
    let text = ''
    const start = process.cpuUsage()
    for (let turn = 0; turn < count; turn++) text = await (await send()).text()
    const { user, system } = process.cpuUsage(start)
    const time = (user + system) / 1000 / count
    if (!expected.test(text)) throw new Error(`"${name}" got an unexpected response: ${text.slice(0, 300)}`)
    return [time, text.length]
  }

  const [sendSmall, sendLarge] = [await prepare(size), await prepare(10 * size)]
  const rounds: Cost[] = []
  const end = performance.now() + MS_FOR_A_PATH
  // The first round only warms up.
  for (let round = 0; round <= MIN_ROUNDS || (round <= MAX_ROUNDS && performance.now() < end); round++) {
    const [small, large] = [await sample(sendSmall, 10), await sample(sendLarge, 1)]
    if (round > 0)
      rounds.push({ name, milliseconds: [small[0], large[0]], responseLengths: [small[1], large[1]] })
  }
  // The two sizes are compared within a round, since a machine's speed drifts from one second to the next.
  const growthOf = ({ milliseconds: [small, large] }: Cost): number => large / small
  return rounds.toSorted((a, b) => growthOf(a) - growthOf(b))[rounds.length >> 1] as Cost
}

const chosen = new RegExp(process.env.LIVUE_BENCH_PATHS ?? '')
for (const path of PATHS.filter(({ name }) => chosen.test(name))) process.send?.(await measure(path))
