import { shallowRef } from 'vue'
import type { Component } from '../../kernel/types.js'
import { dialectOf, dialectOfSnapshot } from '../../kernel/dialect.js'
import { parseInert } from '../../kernel/dom/browser.js'
import { warn } from '../../kernel/errors.js'
import { readBootQueue, takeServed } from '../../kernel/page.js'
import { untag } from '../../../../protocol/src/values.js'
import { Mark, type JsonObject, type Snapshot } from '../../../../protocol/src/wire.js'
import '../../../../protocol/src/wire/children.js'
import { detach } from './code.js'
import { createForeign, passReactiveProps, whenDue } from '../laravel/components.js'
import { FOREIGN_FENCE, UNSAFE, attributesOf, isElement } from './markup.js'
import type { Child, SourceElement } from './source.js'
import { pair } from './morph.js'
import { startOf } from './start-tag.js'

interface Found extends Child {
  node: SourceElement
  snapshot?: string
  /** The setup script that follows it. */
  script: string
}

/** Matches the tag of a Laravel component's `@script`. */
export const SETUP = /^<script[^>]*application\/livue-setup/
/** Matches a script tag that holds code, as opposed to data or a template. */
export const EXECUTABLE_SCRIPT =
  /^<script(?![^>]*\stype=["']?(application\/(\w+\+)?json|text\/(template|html|plain|x-)))/

const isSetup = (node: unknown): node is SourceElement =>
  isElement(node as string) && SETUP.test((node as SourceElement).open)

/** A script that follows a child and ends its parent could be either's. It is the child's if the child's template uses its bindings. */
function isScriptOf(child: SourceElement, script: SourceElement, isLast: boolean): boolean {
  if (child.children.some(isSetup)) return false
  const bindings = /return\s*\{([^}]*)\}[^}]*$/.exec(script.source)?.[1]?.match(/[\w$]+/g)
  const template = child.source.slice(child.open.length)
  return !isLast || !bindings || bindings.some((name) => template.split(/[^\w$]+/).includes(name))
}

const isLeftAlone = ({ tag, open }: SourceElement): boolean =>
  tag === 'head' || ('Alpine' in window && 'x-data' in attributesOf(open) && !open.includes(Mark.snapshot))

export interface Contents {
  found: Found[]
  /** The body of the component's own setup script. */
  setup?: string
}

/** Finds the components under `top`, and takes the scripts out. `root` is the owner's own element. */
export function extract(top: SourceElement, root?: SourceElement): Contents {
  const contents: Contents = { found: [] }
  const visit = (parent: SourceElement, ancestry: string): void => {
    const elements = parent.children.filter(isElement)
    elements.forEach((node, index) => {
      if (node.tag === UNSAFE || !/livue-|<script|<head|x-data/.test(node.source)) return
      if (node !== root && isLeftAlone(node)) {
        const source = `<!--${FOREIGN_FENCE}-->${node.source}<!--/${FOREIGN_FENCE}-->`
        return void Object.assign(node, { tag: UNSAFE, open: '', children: [], source })
      }
      if (EXECUTABLE_SCRIPT.test(node.open)) {
        parent.children = parent.children.filter((other) => other !== node)
        const last = contents.found.at(-1)
        const isLast = parent === root && index === elements.length - 1 && !top.children.some(isSetup)
        if (!SETUP.test(node.open)) return
        if (last && last.node === elements[index - 1] && isScriptOf(last.node, node, isLast))
          last.script = node.source
        // The author's own <script> tag stays inside Laravel's.
        else
          contents.setup = detach(
            (node.children as string[])
              .join('')
              .replace(/^\s*<script[^>]*>/, '')
              .trim(),
          )
        return
      }
      const written = node === root || !node.open.includes('livue-') ? {} : attributesOf(node.open)
      const snapshot = written[Mark.snapshot]
      if (snapshot ?? (node.tag === 'livue-lazy' && node !== root)) {
        const parsed = JSON.parse(snapshot ?? written[':config'] ?? '{}') as Partial<Snapshot> & JsonObject
        const name = dialectOf(parsed.memo).keepsChildIds
          ? parsed.memo?.id
          : (parsed.memo?.name ?? (parsed.name as string))
        const key = written.key ?? (parsed.props as { key?: string } | undefined)?.key ?? ''
        const label = `${node.tag === 'livue-lazy'} ${name} ${key}`
        const given = untag(parsed.state ?? parsed) as JsonObject
        contents.found.push({
          node,
          snapshot,
          script: '',
          label,
          ancestry,
          given,
          hasReactiveProps: parsed.memo?.reactive !== undefined,
          component: shallowRef(),
        })
      } else if (node === root || !startOf(node).control.pre) {
        const { id, key } = startOf(node).written
        visit(node, node === root ? '' : `${ancestry}<${node.tag} ${key ?? id ?? ''}`)
      }
    })
  }
  visit(top, '')
  return contents
}

/** The components that stand in a tree. */
export function childrenIn(node: SourceElement): Child[] {
  if (node.child) return [node.child]
  return node.holds || node.isEdited || !node.parent
    ? node.children.filter(isElement).flatMap(childrenIn)
    : []
}

function create(
  { node, snapshot, script, label, ancestry, given, hasReactiveProps, component }: Found,
  owner: Component,
): Child {
  const child: Child = {
    label: detach(label),
    ancestry: detach(ancestry),
    given,
    hasReactiveProps,
    component,
  }
  const { runtime } = owner
  if (!snapshot) child.whileWaiting = whenDue(child, owner)
  else if (!dialectOfSnapshot(snapshot).splitsViews) {
    component.value = createForeign(
      runtime,
      { html: detach(node.source + script), snapshot },
      attributesOf(node.open),
      owner.host,
    )
  } else {
    readBootQueue(runtime)
    component.value = takeServed(runtime, parseInert(node.source).firstChild as Element)
    if (!component.value) warnOfMissingData()
  }
  if (snapshot) node.children = []
  return child
}

export function warnOfMissingData(): void {
  warn(
    "A server component came without its start-up script, so it cannot start. Send it with the server's own render functions.",
  )
}

/** Ties each component found in new markup to the one in `before` that it continues, or to a new one. */
export function link(found: Found[], before: Child[], owner: Component): void {
  const counts = new Map<string, number>()
  for (const { label } of before) counts.set(label, (counts.get(label) ?? 0) + 1)
  const state = ({ label, given }: Child): string => label + JSON.stringify(given)
  const pairs = pair<Child>(before, found, [
    (child) => child.ancestry + state(child),
    state,
    // Where several children share a name and have no key, a different state may mean a different record.
    (child) =>
      (counts.get(child.label) === 1 || /\S$/.test(child.label) || child.hasReactiveProps) &&
      child.ancestry + child.label,
    (child) => counts.get(child.label) === 1 && child.label,
  ])
  for (const one of found) {
    const old = pairs.get(one)
    if (old) passReactiveProps(old, one.given, one.snapshot, one.node.source + one.script)
    const child = (one.node.child = old ?? create(one, owner))
    for (let node = one.node.parent; node && !node.holds; node = node.parent) node.holds = child
  }
}
