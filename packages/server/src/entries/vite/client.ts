import { OVERLAY_ID } from '../../../../protocol/src/wire/development.js'

export const CLIENT_ID = '/@livue/client'
export const SAVED = 'livue:saved'

/** The module that open pages load. If a component failed to mount there is none to refresh, so the page reloads. */
export const CLIENT = `
import.meta.hot.on('${SAVED}', async ({ retiredStylesheets }) => {
  for (const overlay of document.querySelectorAll('vite-error-overlay, #${OVERLAY_ID}')) overlay.remove()
  const components = window.LiVue?.all() ?? []
  const isMissing = (failure) => !failure.closest('[data-livue-id]')
  if (components.length === 0 || [...document.querySelectorAll('[data-livue-error]')].some(isMissing)) return location.reload()
  // The replies bring the new stylesheets, so the page is never without one.
  await Promise.allSettled(components.map((component) => component.$refresh()))
  for (const name of retiredStylesheets) document.querySelector('link[href$="/' + name + '.css"]')?.remove()
})
`
