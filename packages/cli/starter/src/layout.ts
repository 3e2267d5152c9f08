import { html, type LayoutFunction } from 'livue/server'

export const layout: LayoutFunction = (content, { context }) => html`<!doctype html>
  <html lang="en">
    <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <link rel="icon" href="/favicon.svg">
    </head>
    <body class="mx-auto max-w-2xl px-4 pb-24">
      <header class="flex h-20 items-center justify-between gap-4">
        <a href="/" x-navigate class="flex shrink-0 items-center gap-2 text-lg font-semibold">
          <img src="/favicon.svg" alt="" class="size-7"> Tasks
        </a>
        ${context.user && html`<livue:account />`}
      </header>
      <main class="mt-4">${content}</main>
      <livue:flash />
    </body>
  </html>`

const HEADINGS: Record<number, string> = { 403: 'You cannot open this page', 404: 'There is no such page' }

export const errorPage = ({ status }: { status: number }) => html`
  <section class="py-20 text-center">
    <p class="font-semibold text-accent">${status}</p>
    <h1 class="mt-2">${HEADINGS[status] ?? 'Something went wrong'}</h1>
    <a href="/" class="button mt-8">Back to the list</a>
  </section>`
