// The tree that plain HTML is parsed into.
import type { DirectiveNode } from '@vue/compiler-dom'
import type { ComputedRef, ShallowRef, VNode } from 'vue'
import type { JsonObject } from '../../../../protocol/src/wire.js'
import type { Scope } from '../../kernel/scope.js'
import type { Component } from '../../kernel/types.js'

/** An element of a component's source. The object lasts for as long as the element on the page does. */
export interface SourceElement {
  /** Unique in its tree. Its vnode's key is made from it. */
  id: number
  /** On the top of a tree: the highest id in it. */
  lastId?: number
  /** As written. `UNSAFE` for a fenced range that is never looked into: `unsafeHtml`, or a region left to Alpine. */
  tag: string
  /** The start tag. */
  open: string
  /** The whole element, as the server last gave it. */
  source: string
  children: SourceNode[]
  parent?: SourceElement
  /** A patch has changed something in it, so `source` no longer describes it. */
  isEdited?: boolean
  /** The component that it is the root or the placeholder of. */
  child?: Child
  /** The first such component inside it. */
  holds?: Child
  start?: StartTag
  /** Triggered when its start tag or its list of children changes. */
  version?: ShallowRef<unknown>
  /** Its cached vnode, and the scope that it was rendered in. */
  kept?: [Scope, ComputedRef<VNode>]
  /** For `v-once` and `v-memo`: the values that it was last rendered for. */
  memo?: [unknown[], VNode]
  onMount?: (vnode: VNode) => void
}

/** A string is text, with its entities still encoded. */
export type SourceNode = SourceElement | string

/** A start tag, after LiVue's rewrites. Elements that are written alike share one. */
export interface StartTag {
  tag: string
  /** An element of HTML or SVG, which is never taken for a component. */
  isNative: boolean
  /** Its attributes as written, decoded. */
  written: Record<string, string>
  /** Vnode props for the attributes that are not code. */
  props: Record<string, unknown>
  /** Those of them that follow a `v-bind` without a name, and so win over it. */
  lateProps: Record<string, unknown>
  /** Directives that give props or act on the element. */
  directives: DirectiveNode[]
  /** Directives that decide whether, where and in what scope it is rendered, by name. */
  control: Partial<Record<string, DirectiveNode>>
  /** Vue cannot patch an element into one whose signature differs. */
  signature: string
}

/** A component in another's markup. Laravel gives it a new id at each render, so it is recognised by the first three fields. */
export interface Child {
  /** Its name and its `key`. */
  label: string
  /** The tags and keys of its ancestors. */
  ancestry: string
  /** The state that it was last mounted with, or a placeholder's config. */
  given: JsonObject
  /** It has `@Reactive` props, so it is the same child even if its state differs. */
  hasReactiveProps: boolean
  /** Its owner's markup no longer has it. */
  isGone?: boolean
  /** Absent until a lazy component has loaded. */
  component: ShallowRef<Component | undefined>
  /** Props for the placeholder's element. */
  whileWaiting?: Record<string, unknown>
}
