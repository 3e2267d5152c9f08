// WebKitGTK, over the W3C WebDriver protocol. It has no headless mode, so it runs on a virtual display.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { vi } from 'vitest'
import { findOnPath, type BrowserDriver, type Engine, type WindowDriver } from './driver.js'
import { freePort } from './loopback.js'

type Send = <Value = void>(method: string, path: string, body?: object) => Promise<Value>

/** The protocol's name for the id in a reference to an element. */
const ELEMENT_ID = 'element-6066-11e4-a52e-4f735466cecf'

/** The driver never answers if its browser exits while starting, so a launch has a deadline and is tried again. */
const LAUNCH_MS = 30_000

const KEY_CODES: Record<string, string> = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Delete: '\uE017',
  Meta: '\uE03D',
}

const keyAction = (type: 'keyDown' | 'keyUp') => (key: string) => ({ type, value: KEY_CODES[key] ?? key })

const sendTo =
  (base: string, signal?: AbortSignal): Send =>
  async (method, path, body) => {
    const response = await fetch(base + path, { method, body: body && JSON.stringify(body), signal })
    const { value } = await response.json()
    if (!response.ok) throw new Error(`WebKit refused ${method} ${path}: ${value.error}. ${value.message}`)
    return value
  }

async function startDriver(proxy: string) {
  const port = await freePort()
  const home = await mkdtemp(join(tmpdir(), 'livue-webkit-'))
  // Without -noreset the display restarts when its last client leaves, and refuses the next one meanwhile.
  const display = ['-a', '-s', '-screen 0 1280x1024x24 -noreset']
  // A process group of its own lets `stop` end the display, the driver and the browser together.
  const child = spawn('xvfb-run', [...display, 'WebKitWebDriver', `--port=${port}`, '--host=127.0.0.1'], {
    detached: true,
    stdio: ['ignore', 'ignore', 'pipe'],
    env: {
      PATH: process.env.PATH,
      HOME: home,
      TMPDIR: home,
      LANG: 'C.UTF-8',
      LIBGL_ALWAYS_SOFTWARE: '1',
      NO_AT_BRIDGE: '1',
      WEBKIT_DISABLE_COMPOSITING_MODE: '0',
      http_proxy: `http://${proxy}`,
      https_proxy: `http://${proxy}`,
      no_proxy: '127.0.0.1',
    },
  })
  const exited = once(child, 'exit')
  let printed = ''
  child.stderr.on('data', (text) => (printed = `${printed}${text}`.slice(-2000)))
  async function stop() {
    if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid!)
    await exited
    // A D-Bus daemon that the browser started may outlive it, and hold the pipe open.
    child.stderr.destroy()
    await rm(home, { recursive: true, force: true, maxRetries: 5 })
  }
  return { url: `http://127.0.0.1:${port}`, stop, printed: () => printed }
}

/** Commands go to the session's current window, so each waits its turn and then selects its own. */
function windowSelector(send: Send): (handle: string) => Send {
  let current: string | undefined
  let queue: Promise<unknown> = Promise.resolve()
  return (handle) =>
    <Value>(method: string, path: string, body?: object) => {
      const result = queue.then(async () => {
        if (current !== handle) await send('POST', '/window', { handle })
        current = handle
        return send<Value>(method, path, body)
      })
      queue = result.catch(() => {})
      return result
    }
}

function driveWindow(send: Send): WindowDriver {
  async function pathOf(selector: string) {
    const query = { using: 'css selector', value: selector }
    return `/element/${(await send<Record<string, string>>('POST', '/element', query))[ELEMENT_ID]}`
  }
  const sendKeys = (actions: object[]) =>
    send('POST', '/actions', { actions: [{ type: 'key', id: 'keyboard', actions }] })
  const [down, up] = [keyAction('keyDown'), keyAction('keyUp')]
  return {
    goto: (url) => send('POST', '/url', { url }),
    reload: () => send('POST', '/refresh', {}),
    evaluate: (expression) => send('POST', '/execute/sync', { script: `return (${expression})`, args: [] }),
    click: async (selector) => send('POST', `${await pathOf(selector)}/click`, {}),
    type: (text) => sendKeys(Array.from(text).flatMap((key) => [down(key), up(key)])),
    press: (keys) => sendKeys([...keys.map(down), ...keys.map(up).reverse()]),
    upload: async (selector, paths) =>
      send('POST', `${await pathOf(selector)}/value`, { text: paths.join('\n') }),
    // Any command selects its window, which brings it to the front.
    bringToFront: () => send('GET', '/window'),
  }
}

async function openSession(url: string, proxy: string): Promise<Send> {
  const send = sendTo(url, AbortSignal.timeout(LAUNCH_MS))
  await vi.waitFor(() => send('GET', '/status'), { timeout: LAUNCH_MS, interval: 100 })
  const { sessionId } = await send<{ sessionId: string }>('POST', '/session', {
    capabilities: {
      alwaysMatch: {
        proxy: { proxyType: 'manual', httpProxy: proxy, sslProxy: proxy, noProxy: ['127.0.0.1'] },
      },
    },
  })
  return sendTo(`${url}/session/${sessionId}`)
}

async function launch(proxyPort: number, attemptsLeft = 2): Promise<BrowserDriver> {
  const proxy = `127.0.0.1:${proxyPort}`
  const driver = await startDriver(proxy)
  try {
    const send = await openSession(driver.url, proxy)
    const inWindow = windowSelector(send)
    // This one stays open and blank, because closing the last window ends the session.
    const inFirstWindow = inWindow(await send<string>('GET', '/window'))
    return {
      async newProfile() {
        const windows: Send[] = []
        return {
          async newWindow() {
            // A `tab` would open in the background, where IntersectionObserver reports nothing.
            const { handle } = await inFirstWindow<{ handle: string }>('POST', '/window/new', {
              type: 'window',
            })
            windows.push(inWindow(handle))
            return driveWindow(inWindow(handle))
          },
          // Storage is per port, and each test has its own. Cookies are per host, so they need deleting.
          async close() {
            for (const sendToWindow of windows) {
              await sendToWindow('DELETE', '/cookie')
              await sendToWindow('DELETE', '/window')
            }
          },
        }
      },
      close: driver.stop,
    }
  } catch (error) {
    await driver.stop()
    process.stderr.write(`WebKit did not start: ${String(error)}\nIt printed: ${driver.printed()}\n`)
    if (attemptsLeft > 0) return launch(proxyPort, attemptsLeft - 1)
    throw error
  }
}

export const webkit: Engine = {
  name: 'WebKit',
  debianPackages: 'webkit2gtk-driver xvfb xauth dbus-x11',
  isInstalled: () => ['WebKitWebDriver', 'xvfb-run', 'xauth'].every((program) => findOnPath(program)),
  launch,
}
