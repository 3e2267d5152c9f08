import { ElementTypes, NodeTypes, parse, type TemplateChildNode } from '@vue/compiler-dom'
import { closest, didYouMean, nearMiss } from '../../../protocol/src/spelling.js'
import { unknownModifiers } from '../../../protocol/src/syntax/known-modifiers.js'
import { codeOf, modifiersOf } from '../../../protocol/src/syntax/nodes.js'
import { parseDirective } from '../../../protocol/src/syntax/parse-directive.js'
import type { Mistake } from '../../../protocol/src/wire/development.js'
import type { App } from '../kernel/app.js'
import type { Mounting, Rendered } from '../kernel/render.js'
import type { Run } from '../kernel/run.js'
import { splitBlocks } from '../view/compile/blocks.js'
import { asWritten } from '../view/compile/child-tag.js'
import type { Source } from '../view/compile/source.js'
import type { SplitTemplate } from '../view/compile/split.js'
import { memoize } from '../view/memoize.js'
import { allContextNamesIn } from '../view/vue-internals.js'

/** Names that every template has. Those that begin with `$` are LiVue's, Vue's or a plugin's. */
const IN_BROWSER =
  /^(\$.*|livue|LiVue|stores?|useStore|window|document|location|history|navigator|(local|session)Storage|alert|confirm|prompt)$/

interface Reading {
  /** Messages about modifiers, each with its place. */
  modifiers: string[]
  /** The words of its loops, slots, regions and script. Any of them may be a name that it declares. */
  declared: Set<string>
  /** Its `@script` returns names that its text does not show. */
  hasUnseenNames: boolean
}

const read = memoize((source: Source): Reading => {
  const { markup, script } = splitBlocks(source)
  const modifiers: string[] = []
  let declaring = script?.code ?? ''
  const visit = (node: TemplateChildNode): void => {
    if (node.type !== NodeTypes.ELEMENT) return
    for (const prop of node.props) {
      const [written, value = ''] = asWritten(prop)
      const isDirective = prop.type === NodeTypes.DIRECTIVE || written.startsWith('x-')
      const directive = isDirective && parseDirective(written.replace(/^x-/, 'v-'), '', prop.loc)
      if (!directive) continue
      const { name, arg } = directive
      if (name === 'for') declaring += ` ${value.replace(/\s(in|of)\s[^]*/, '')}`
      if (name === 'slot' || name === 'data') declaring += ` ${value}`
      const use = {
        name,
        argument: codeOf(arg),
        modifiers: modifiersOf(directive),
        isOnComponent: node.tagType === ElementTypes.COMPONENT,
      }
      for (const { message } of unknownModifiers(use))
        modifiers.push(`${message} (${source.locationOf(prop.loc.start.offset)})`)
    }
    node.children.forEach(visit)
  }
  parse(markup, { onError() {} }).children.forEach(visit)
  const returnsOthers = !!script && script.form !== 'setup' && /\.\.\.|\breturn\s+[^\s{]/.test(script.code)
  return {
    modifiers,
    declared: new Set(declaring.match(/[\w$]+/g)),
    hasUnseenNames: returnsOthers || /x-data="[^{"]|x-data="[^"]*\.\.\./.test(markup),
  }
})

const namesIn = memoize(({ members }: SplitTemplate): string[] =>
  [...new Set(allContextNamesIn(members))].filter((name) => !IN_BROWSER.test(name) && !(name in globalThis)),
)

function add(run: Run, problem: string, details: Omit<Mistake, 'message'>): void {
  const message = `<${run.name}>: ${problem}`
  const mistakes = (run.effects.mistakes ??= [])
  if (!mistakes.some((other) => other.message === message)) mistakes.push({ message, ...details })
}

function checkView({ run, templates }: Rendered): void {
  const { definition, component, printable, name: componentName } = run
  const readings = [...templates.values()].map(({ source }) => read(source))
  for (const problem of readings.flatMap(({ modifiers }) => modifiers))
    add(run, problem, { component: componentName })
  if (readings.some(({ hasUnseenNames }) => hasUnseenNames)) return
  const known = [
    ...definition.fields.keys(),
    ...definition.methods,
    ...Object.keys(printable),
    ...readings.flatMap(({ declared }) => [...declared]),
  ]
  for (const template of templates.values()) {
    // A member that is not exposed has a warning of its own.
    for (const name of namesIn(template).filter((one) => !known.includes(one) && !(one in component))) {
      const place = template.source.locationOf(
        Math.max(template.source.text.search(new RegExp(`\\b${name}\\b`)), 0),
      )
      add(run, `Its view has nothing named "${name}".${didYouMean(closest(name, known))} (${place})`, {
        name,
        component: componentName,
      })
    }
  }
}

/** A prop that fills no field may be meant for `mount(props)`, or be a route's parameter. Then only a near miss counts. */
function checkProps({ run, props }: Mounting): void {
  const { definition, component, parent } = run
  const readers = [component.mount, component.authorize].filter((hook) => hook && hook.length > 0)
  for (const prop of Object.keys(props)) {
    if (definition.fields.has(prop) || /^(class|style)$/.test(prop) || readers.join().includes(prop)) continue
    const isCertain = parent && readers.length === 0
    const meant = (isCertain ? closest : nearMiss)(prop, definition.fields.keys())
    if (meant || isCertain)
      add(
        run,
        `It has no prop "${prop}".${didYouMean(meant) || ' Add a field of that name, or read it in mount(props).'}`,
        {},
      )
  }
}

/** In development, finds the unknown names, modifiers and props that `livue check` would, for the overlay and for tests. */
export function mistakes(app: App): void {
  if (!app.dev) return
  app.hooks.on('run:rendered', checkView)
  app.steps.mount.wrap((mounting, next) => {
    checkProps(mounting)
    return next()
  })
}
