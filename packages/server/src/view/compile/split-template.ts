import type { TemplateChildNode } from '@vue/compiler-dom'
import type { Evaluate } from './code.js'
import type { Dynamic } from './dynamics.js'
import type { Source } from './source.js'
import type { Stylesheet } from './stylesheet.js'

/** A template compiled for use in a component: code for the browser, and dynamics for the values. */
export interface SplitTemplate {
  id: string
  source: Source
  /** The members of the browser's `Template` object, as source. */
  members: string
  /** The statement that imports the Vue helpers which `members` uses. */
  preamble: string
  dynamics: Dynamic[]
  /** Its syntax tree, from which the first paint is compiled. */
  nodes: TemplateChildNode[]
  /** Reads its key, when it is a row of a list. */
  key?: Evaluate
  /** Set if the key is a single hole, which can then be read without a call. */
  keyHole?: number
  /** Its root is one plain element, which needs no fragment round it. */
  isSingle: boolean
  /** It is one hole and nothing else. */
  isPassThrough: boolean
  /** The names that its `<script setup>` declares. They hide state fields of the same name. */
  scriptNames: string[]
  stylesheet?: Stylesheet
}

/** The value of the dynamic that stands for a `@fragment` block. */
export class NamedPart {
  constructor(
    readonly name: string,
    readonly template: SplitTemplate,
    readonly values: readonly unknown[],
  ) {}
}
