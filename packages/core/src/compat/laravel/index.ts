import '../../../../protocol/src/wire/laravel.js'
import type { Runtime } from '../../kernel/types.js'
import { markupRefs } from './refs.js'

/** Reads the settings that a Laravel layout puts in the page. */
function readSettings({ config }: Runtime): void {
  const prefix = document.querySelector<HTMLMetaElement>('meta[name="livue-prefix"]')?.content
  if (prefix) config.endpoint = `/${prefix.replace(/^\/|\/$/g, '')}`
  Object.assign(config, Reflect.get(window, 'LiVueConfig'))
}

/** What a Laravel page needs from the start. The rest of this folder loads on demand, with `compat/html`. */
export function laravel(runtime: Runtime): void {
  runtime.hooks.on('page:ready', () => readSettings(runtime))
  markupRefs(runtime)
}
