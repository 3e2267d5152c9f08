import type { DirectiveBinding } from 'vue'

/** An element with `v-stream`. */
export interface StreamTarget {
  binding: DirectiveBinding
  /** Set while streamed content is shown instead of nodes that Vue owns. */
  beforeUpdate?(): void
}
