import { STATUS_CODES } from 'node:http'
import type { Failure } from '../../../protocol/src/wire.js'
import { escapeHtml } from '../view/escape.js'
import { textOfFailure } from './render.js'

/** A heading, and what the user can do. */
const EXPLANATIONS: Record<number, [string, string]> = {
  400: ['That request did not work', 'Go back, check what you entered, and try again.'],
  401: ['Please sign in', 'This page is for people who are signed in.'],
  403: ['You cannot open this page', 'If you should have access, check that you are signed in.'],
  404: ['Page not found', 'The address may be mistyped, or the page may have moved.'],
  429: ['Too many requests', 'Wait a moment, and try again.'],
  500: ['Something went wrong', 'The fault is on our side. Try again in a moment.'],
  503: ['Back in a moment', 'The site cannot answer just now. Try again shortly.'],
}

const STYLES = `
:root{color-scheme:light dark;--muted:#59636e;--line:#d1d9e0;--accent:#0b62d6;background:#f6f8fa;color:#1f2328}
@media (prefers-color-scheme:dark){
:root{--muted:#9aa4af;--line:#3d444d;--accent:#6cb0ff;background:#14181d;color:#f0f2f5}}
body{display:grid;place-items:center;min-height:100vh;margin:0;font:1rem/1.5 system-ui,sans-serif}
main{box-sizing:border-box;width:min(36rem,100%);padding:2rem 1.5rem 12vh}
small{color:var(--muted);font-size:.8125rem;font-weight:600;letter-spacing:.06em;text-transform:uppercase}
h1{margin:.25rem 0 .5rem;font-size:2rem;line-height:1.2}
p{margin:0 0 1.5rem;color:var(--muted)}
pre{margin:0 0 1.5rem;padding:.125rem 0 .125rem 1rem;border-inline-start:3px solid var(--line);
font:inherit;white-space:pre-wrap;overflow-wrap:anywhere}
a{color:var(--accent);font-weight:600;text-underline-offset:.2em}`

export const headingOf = (status: number): string => explain(status)[0]

const explain = (status: number): [string, string] =>
  EXPLANATIONS[status] ?? (EXPLANATIONS[status < 500 ? 400 : 500] as [string, string])

/** A whole document that needs no layout, script or other file, as any of them may be what failed. */
export function printErrorPage(failure: Failure, home: string, nonce?: string): string {
  const { status } = failure
  const [heading, advice] = explain(status)
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="robots" content="noindex">
<title>${heading}</title>
<style${nonce ? ` nonce="${escapeHtml(nonce)}"` : ''}>${STYLES}</style>
</head>
<body>
<main>
<small>Error ${status} · ${STATUS_CODES[status] ?? 'Failed'}</small>
<h1>${heading}</h1>
<p>${advice}</p>
<pre role="alert">${escapeHtml(textOfFailure(failure))}</pre>
<a href="${escapeHtml(home)}">Go to the home page</a>
</main>
</body>
</html>
`
}
