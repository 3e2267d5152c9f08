import { mkdtemp, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { expect, vi } from 'vitest'
import type { WindowDriver } from './driver.js'

const PATIENCE = { timeout: 20_000, interval: 50 }

/** A window as tests use it, the same in every engine. Selectors are CSS, and actions wait for their element. */
export class EnginePage {
  readonly #driver: WindowDriver
  readonly #origin: string
  readonly #uploadFolder: string

  constructor(driver: WindowDriver, origin: string, uploadFolder: string) {
    this.#driver = driver
    this.#origin = origin
    this.#uploadFolder = uploadFolder
  }

  /** Loads a path of the site, and waits for LiVue to start unless `started` is false. */
  async goto(path: string, { started = true } = {}): Promise<void> {
    await this.#driver.goto(this.#origin + path)
    if (started) await this.whenStarted()
  }

  async reload(): Promise<void> {
    await this.#driver.reload()
    await this.whenStarted()
  }

  async close(): Promise<void> {
    if (!this.#driver.close) throw new Error("This engine's driver cannot close a window as a user does.")
    await this.#driver.close()
  }

  /** Answers the browser's own "Leave this page?". Returns false if the driver hides that prompt, and always agrees. */
  onLeavePrompt(mayLeave: () => boolean): boolean {
    this.#driver.onLeavePrompt?.(mayLeave)
    return this.#driver.onLeavePrompt !== undefined
  }

  whenStarted(): Promise<void> {
    return this.expectResult('window.livueStarted', true)
  }

  /** Moves through the history: -1 is Back. It does not wait, so follow it with an expectation. */
  async go(delta: number): Promise<void> {
    // The timer lets the driver answer before the page is left.
    await this.evaluate(`void setTimeout(() => history.go(${delta}))`)
  }

  /** Evaluates one expression, and awaits it. The result travels as JSON. */
  async evaluate<Result = unknown>(expression: string): Promise<Result> {
    const json = await this.#driver.evaluate(`(async () => JSON.stringify([await (${expression})]))()`)
    return JSON.parse(json as string)[0]
  }

  async click(selector: string): Promise<void> {
    await this.#reach(selector)
    await this.#driver.click(selector)
  }

  /** Types key by key. An input that had no focus is typed into at its end; one that had it, at its caret. */
  async type(selector: string, text: string): Promise<void> {
    await this.#reach(selector)
    const hadFocus = await this.evaluate(`document.activeElement === ${first(selector)}`)
    if (!hadFocus) {
      await this.#driver.click(selector)
      await this.press('End')
    }
    await this.#driver.type(text)
  }

  /** Presses a key in the focused element, such as `Enter`, `Shift+Tab` or `Control+a`. */
  press(combination: string): Promise<void> {
    return this.#driver.press(combination.split(/\+(?=.)/))
  }

  /** Chooses files in a file input. `files` maps their names to their contents. */
  async upload(selector: string, files: Record<string, string | Uint8Array>): Promise<void> {
    const folder = await mkdtemp(join(this.#uploadFolder, 'files-'))
    for (const [name, content] of Object.entries(files)) await writeFile(join(folder, name), content)
    await this.#reach(selector)
    await this.#driver.upload(
      selector,
      Object.keys(files).map((name) => join(folder, name)),
    )
  }

  /** Waits until an expression equals `expected`. */
  expectResult(expression: string, expected: unknown): Promise<void> {
    return vi.waitFor(
      async () => expect(await this.evaluate(expression), expression).toEqual(expected),
      PATIENCE,
    )
  }

  /** Waits for the text of the only match, or with a list, of all matches. White space is collapsed. */
  expectText(selector: string, expected: string | string[]): Promise<void> {
    const texts = `${all(selector)}.map((node) => node.textContent.replace(/\\s+/g, ' ').trim())`
    return this.expectResult(texts, [expected].flat())
  }

  expectValue(selector: string, expected: string | string[]): Promise<void> {
    return this.expectResult(`${all(selector)}.map((input) => input.value)`, [expected].flat())
  }

  /** Waits for the URL's path, query and hash. */
  expectPath(expected: string): Promise<void> {
    return this.expectResult('location.pathname + location.search + location.hash', expected)
  }

  async #reach(selector: string): Promise<void> {
    await this.#driver.bringToFront()
    await this.expectResult(`!!${first(selector)}`, true)
  }
}

const first = (selector: string) => `document.querySelector(${JSON.stringify(selector)})`
const all = (selector: string) => `[...document.querySelectorAll(${JSON.stringify(selector)})]`
