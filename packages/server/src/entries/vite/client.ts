import { OVERLAY_ID } from '../../../../protocol/src/wire/development.js'

export const SAVED = 'livue:saved'

/** The module that open pages load. If a component failed to mount there is none to refresh, so the page reloads. */
export const CLIENT = `
import.meta.hot.on('${SAVED}', () => {
  for (const overlay of document.querySelectorAll('vite-error-overlay, #${OVERLAY_ID}')) overlay.remove()
  const components = window.LiVue?.all() ?? []
  const isMissing = (failure) => !failure.closest('[data-livue-id]')
  if (components.length === 0 || [...document.querySelectorAll('[data-livue-error]')].some(isMissing)) location.reload()
  else for (const component of components) component.$refresh()
})
`
