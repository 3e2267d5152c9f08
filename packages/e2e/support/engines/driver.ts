import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

/** One browser window. Input is real: the page gets trusted events. Selectors are CSS, and never wait. */
export interface WindowDriver {
  goto(url: string): Promise<unknown>
  reload(): Promise<unknown>
  /** Evaluates an expression in the page, and awaits it. The result must be JSON. */
  evaluate(expression: string): Promise<unknown>
  click(selector: string): Promise<void>
  /** Types into the focused element. */
  type(text: string): Promise<void>
  /** Presses the keys in order, then releases them in reverse. Names are those of `KeyboardEvent.key`. */
  press(keys: string[]): Promise<void>
  upload(selector: string, paths: string[]): Promise<void>
  bringToFront(): Promise<void>
  /** Closes the window as its user would, so `beforeunload` fires. Absent if the driver cannot. */
  close?(): Promise<void>
  /** Answers the browser's own "Leave this page?". Absent if the driver always agrees by itself. */
  onLeavePrompt?(mayLeave: () => boolean): void
}

/** The windows of one test. They share cookies and storage with each other, and with no other test. */
export interface Profile {
  newWindow(): Promise<WindowDriver>
  close(): Promise<void>
}

export interface BrowserDriver {
  newProfile(): Promise<Profile>
  close(): Promise<void>
}

export interface Engine {
  name: 'Chromium' | 'Firefox' | 'WebKit'
  /** What to install when `isInstalled` is false. */
  debianPackages: string
  isInstalled(): boolean
  /** The browser must send all but loopback traffic to the proxy on `proxyPort`. */
  launch(proxyPort: number): Promise<BrowserDriver>
}

export function findOnPath(...programs: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter)
  return programs.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync)
}
