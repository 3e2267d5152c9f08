import type { App } from '../kernel/app.js'
import { Component } from '../kernel/component.js'
import type { Rendered } from '../kernel/render.js'
import type { Run } from '../kernel/run.js'
import type { SplitTemplate } from '../view/compile/split.js'
import { memoize } from '../view/memoize.js'
import { contextNamesIn } from '../view/vue-internals.js'

/** Names that exist in the browser whether or not the class has such a member. */
const IN_BROWSER = /^(livue|stores|window|document|location|history|navigator)$/

const warned = (): Set<string> => new Set()

/** The names that a template reads. Calls are left out, as the browser reports a call that fails. */
const namesIn = memoize((template: SplitTemplate): string[] => {
  const found = contextNamesIn(template.members)
  return [...new Set(found)].filter((name) => !IN_BROWSER.test(name) && !(name in Component.prototype))
})

function adviceFor({ definition, component, printable }: Run, name: string): string | undefined {
  const print = `print it with \${this.${name}}.`
  const field = definition.fields.get(name)
  if (field) return field.isGuarded ? `It is @Guarded(), so ${print}` : undefined
  if (!(name in component) || name in printable || definition.methods.includes(name)) return undefined
  // @Computed puts its member on the instance, and the other attributes of methods do not.
  if (!definition.isDecorated(name)) return `Mark it with @State() or @Action(), or ${print}`
  return Object.hasOwn(component, name) ? `It stays on the server, so ${print}` : undefined
}

/** Whether a script or an `x-data` region may give the template a name of its own. */
const isDeclared = (name: string, { source: { text }, scriptNames }: SplitTemplate): boolean =>
  scriptNames.includes(name) || new RegExp(`(@script|[xv]-data)\\b[^]*\\b${name}\\b`).test(text)

function check({ run, templates }: Rendered): void {
  for (const template of templates.values()) {
    for (const name of namesIn(template)) {
      const advice = adviceFor(run, name)
      if (!advice || [...templates.values()].some((one) => isDeclared(name, one))) continue
      const [given, key] = [run.exchange.local(warned), `${run.name} ${name}`]
      if (given.has(key)) continue
      given.add(key)
      run.warn(
        `Its template (${template.source.locationOf(0)}) reads "${name}", which the browser does not have. ${advice}`,
      )
    }
  }
}

/** In development, explains a template that reads a member of its class that is not exposed. It would show nothing. */
export function unexposed(app: App): void {
  if (app.dev) app.hooks.on('run:rendered', check)
}
