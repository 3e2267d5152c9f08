import type { Hono } from 'hono'
import { NONCE } from '../site.js'

// The request is synchronous, so that a report arrives before the test ends or the page is left.
const PROBE = `<script nonce="${NONCE}">{
  const report = (text) => {
    const request = new XMLHttpRequest()
    request.open('POST', '/probe', false)
    request.send(text)
  }
  for (const level of ['warn', 'error']) console[level] = (...parts) => report(parts.map(String).join(' '))
  addEventListener('error', (event) => report(event.message))
  addEventListener('unhandledrejection', (event) => report(String(event.reason)))
  addEventListener('securitypolicyviolation', (event) => report('CSP: ' + event.effectiveDirective + ' ' + event.blockedURI))
  addEventListener('livue:started', () => { window.livueStarted = true })
  document.currentScript.remove()
}</script>`

/**
 * Makes each page report its errors, warnings and CSP violations to `logged`. The server adds the
 * script, because WebDriver can neither read the console nor run a script before a page's own.
 */
export function addProbe(app: Hono, logged: string[]): void {
  app.post('/probe', async (c) => {
    logged.push(await c.req.text())
    return c.body(null, 204)
  })
  app.use(async (c, next) => {
    await next()
    const isPageLoad = c.req.header('sec-fetch-mode') === 'navigate'
    if (!isPageLoad || !c.res.headers.get('content-type')?.startsWith('text/html')) return
    const page = (await c.res.text()).replace(/<head(\s[^>]*)?>/, (head) => head + PROBE)
    c.res = new Response(page, c.res)
    c.res.headers.delete('content-length')
  })
}
