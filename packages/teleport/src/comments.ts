import { Comment, type VNode } from 'vue'

/**
 * Development builds keep a template's comments, where they would pass for content.
 * The placeholder of a false `v-if` stays, as it does in production.
 * @internal
 */
export const withoutComments = (nodes: VNode[] | undefined): VNode[] | undefined =>
  nodes?.filter((node) => node.type !== Comment || !node.children || node.children === 'v-if')
