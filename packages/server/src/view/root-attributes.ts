import { guardStyle } from '../../../protocol/src/guards/style.js'
import type { RootAttributes } from '../../../protocol/src/wire.js'
import type { ChildOptions, Props } from './placement.js'
import { normalizeClass, normalizeStyle, stringifyStyle } from './vue-internals.js'

/** A style as guarded text. `guarded` is what `guardStyle` gave. */
export const styleText = (guarded: unknown): string =>
  typeof guarded === 'string' ? guarded : stringifyStyle(normalizeStyle(guarded))

/** The `class` and `style` that reach a component's root. One that names a field of the component is only a prop. */
export function rootAttributesOf(
  { props, options }: { props: Props; options: ChildOptions },
  hasField: (name: string) => boolean,
): RootAttributes | undefined {
  if (!options.written && props.class == null && props.style == null) return undefined
  const read = options.written ?? {
    class: () => normalizeClass(props.class),
    style: () => styleText(guardStyle(props.style)),
  }
  const attributes: RootAttributes = {}
  for (const name of ['class', 'style'] as const) {
    const text = hasField(name) ? '' : read[name]()
    if (text) attributes[name] = text
  }
  return (attributes.class ?? attributes.style) ? attributes : undefined
}
