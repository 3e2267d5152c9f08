import { Text, h, type VNode } from 'vue'
import { withoutComments } from './vue-internals.js'
import type { TeleportContent } from './wormhole.js'

/**
 * Renders a target's contents, through its default slot if it has one. The slot runs even for an
 * empty list, so that the last content can play its leave transition.
 * @internal
 */
export function arrange(
  contents: TeleportContent[],
  slot?: (contents: TeleportContent[]) => VNode[],
): VNode[] {
  let isListRead = false
  const observed = new Proxy(contents, {
    get(list, key) {
      isListRead = true
      return Reflect.get(list, key)
    },
  })
  let nodes = slot?.(observed) || []
  if (process.env.NODE_ENV !== 'production') nodes = withoutComments(nodes)!

  // A slot of only text that never read the list is a placeholder: content replaces it.
  const isPlaceholder = !isListRead && nodes.every((node) => node.type === Text)
  return isPlaceholder && contents[0] ? contents.map((content) => h(content, { key: content.key })) : nodes
}
