import type { Runtime } from '../../kernel/types.js'
import { ownedState } from '../../support/owned-state.js'

/** Reads the settings that a Laravel layout puts in the page. Only once, so that it undoes no later change. */
export const readSettings = ownedState(({ config }: Runtime) => {
  const prefix = document.querySelector<HTMLMetaElement>('meta[name="livue-prefix"]')?.content
  if (prefix) config.endpoint = `/${prefix.replace(/^\/|\/$/g, '')}`
  Object.assign(config, Reflect.get(window, 'LiVueConfig'))
})
