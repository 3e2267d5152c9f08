// Runs in a process of its own, with a capped heap. It sends its parent one `Cost` for each path.
import { median } from '../report.js'
import { PATHS, type InputPath } from './paths.js'

/** Each pair is for the smaller input and for ten times it. */
export interface Cost {
  name: string
  /** Processor time, garbage collection included. */
  milliseconds: [number, number]
  responseLengths: [number, number]
}

const ROUNDS = 5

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
  const small: [number, number][] = []
  const large: [number, number][] = []
  // The first round only warms up.
  for (let round = 0; round <= ROUNDS; round++) {
    small.push(await sample(sendSmall, 10))
    large.push(await sample(sendLarge, 1))
  }
  const both = (column: 0 | 1) =>
    [small, large].map((samples) => median(samples.slice(1).map((one) => one[column]))) as [number, number]
  return { name, milliseconds: both(0), responseLengths: both(1) }
}

const chosen = new RegExp(process.env.LIVUE_BENCH_PATHS ?? '')
for (const path of PATHS.filter(({ name }) => chosen.test(name))) process.send?.(await measure(path))
