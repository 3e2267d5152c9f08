import { warn } from '../../kernel/errors.js'
import type { Runtime } from '../../kernel/types.js'

/** Warns, once each, of the Laravel package's features that this runtime lacks. */
export function laravelUnsupported(runtime: Runtime): void {
  const warned = new Set<string>()
  const lacks = (feature: string): void => {
    if (warned.size < warned.add(feature).size) warn(`${feature} is not supported, so it does nothing here.`)
  }
  for (const name of ['sort', 'sort-item', 'sort-handle', 'sort-ignore', 'sort-group'])
    runtime.directives[name] = () => lacks('v-sort')
  runtime.hooks.on('component:created', ({ memo }) => 'echo' in memo.value && lacks('Laravel Echo'))
}
