import { guardFor, type Guard } from '../../../../protocol/src/guards/attributes.js'
import { styleIntentOf } from '../../../../protocol/src/guards/style.js'
import { HOLES } from './dynamics.js'
import { showHoles } from './source.js'
import { literalIn, type ResolvedTarget } from './target.js'

// Wraps a binding's code in a call to its guard. The first HTML and the browser both run this code.

/** Tags that between them give every attribute the strictest guard that it can have. */
const ANY_TAG = ['object', 'animate']

/** What a tab that still runs the first release's runtime calls for a guard that it lacks. */
const FALLBACKS: Record<string, string> = { passedUrl: `${HOLES}.url`, animation: `${HOLES}.urlList` }

function call(guard: string, args: string[], fallback = FALLBACKS[guard] ?? '(v=>v)'): string {
  const isReleased = guard === 'url' || guard === 'frameUrl'
  // The line break ends a comment in the value's code.
  const list = args.filter(Boolean).map((code) => (code.includes('//') ? `${code}\n` : code))
  return `${isReleased ? `${HOLES}.${guard}` : `(${HOLES}.${guard}??${fallback})`}(${list.join()})`
}

function targetCode({ tagCode, ...target }: ResolvedTarget): string {
  return tagCode ? `{...${JSON.stringify(target)},tag:(${tagCode}\n)}` : JSON.stringify(target)
}

function intentCode(source: string): string {
  // A hole inside quotes is joined to the text around it, as a `${…}` in a template literal is.
  const intent = styleIntentOf(showHoles(source))
  return Object.keys(intent).length > 0 ? JSON.stringify(intent) : ''
}

const isUrlGuard = (guard?: Guard): boolean => /url|animation/i.test(guard ?? '')

/** A fixed name needs no guard, and neither does a component that `@script` defines, such as `Chart`. */
export const guardedTagCode = (code: string): string =>
  literalIn(code) !== undefined || /^\s*[A-Z][a-z]\w*\s*$/.test(code) ? code : call('tag', [code])

/** `source` is the binding as it is written, and `code` the same with its holes turned into reads. */
export function guardAttribute(target: ResolvedTarget, name: string, code: string, source = ''): string {
  const guard = guardFor(target, name)
  if (!isUrlGuard(guard) && literalIn(source) !== undefined) return code
  if (guard === 'style') return call(guard, [code, intentCode(source)])
  if (target.tagCode && ANY_TAG.some((tag) => guardFor({ ...target, tag }, name) !== guard)) {
    const fallback = isUrlGuard(guard) ? `${HOLES}.url` : undefined
    return call('attribute', [code, JSON.stringify(name), targetCode(target)], fallback)
  }
  return guard ? call(guard, [code]) : code
}

/** For the object of a `v-bind`. */
export const guardProps = (target: ResolvedTarget, code: string, source: string): string =>
  call('props', [code, targetCode(target), intentCode(source)])
