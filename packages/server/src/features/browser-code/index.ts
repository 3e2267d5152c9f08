import '../../../../protocol/src/wire/browser-code.js'
import { LiVueError, describe } from '../../errors.js'
import { Attribute } from '../../kernel/attribute.js'
import { extendComponent } from '../../kernel/component.js'
import { defineAttribute } from '../../kernel/decorator.js'
import type { Definition } from '../../kernel/definition.js'
import { runOf } from '../../kernel/run.js'
import { digest } from '../../view/digest.js'
import { BrowserCode } from './js.js'

declare module '../../kernel/component.js' {
  interface Component {
    /** Runs code in the browser once this reply is shown. */
    vue(code: BrowserCode): void
  }
}

function bodyOf(code: unknown, subject: string): string {
  if (code instanceof BrowserCode) return code.body
  throw new LiVueError(
    'code.not-tagged',
    `${subject} ${describe(code)}. Write the code as js\`…\`, so that no value in it can become code.`,
  )
}

class VueAttribute extends Attribute {
  /**
   * Removes the method from the actions, so that the browser cannot call it on the server, whatever other
   * attributes it has.
   */
  declare({ name, methods, Class }: Definition): void {
    if ((Reflect.get(Class.prototype, this.name) as () => unknown).length > 0) {
      const message = `@Vue() ${this.name}() of <${name}> has parameters, but gives its code before any call is made. Remove them, and read $args[0] in the code.`
      throw new LiVueError('attribute.invalid', message)
    }
    if (methods.includes(this.name)) methods.splice(methods.indexOf(this.name), 1)
  }

  /** The class's first `@Vue` attribute collects the code of all of them. The code is sent only when it has changed. */
  async dehydrate(): Promise<void> {
    const run = runOf(this.component)
    if (run.memo.vueHash) return
    const bodies: Record<string, string> = {}
    for (const { name } of run.definition.attributes(VueAttribute))
      bodies[name] = bodyOf(await run.callComponent(name, []), `${name}() returned`)
    run.memo.vueHash = digest(JSON.stringify(bodies))
    if (run.memo.vueHash !== run.previous?.vueHash) run.effects.vueMethods = bodies
  }
}

/**
 * A method that runs in the browser, with no request. It returns its code.
 * @example @Vue() clear() { return js`state.title = ''` }
 */
export const Vue = defineAttribute(VueAttribute, 'method')

extendComponent({
  vue(code) {
    ;(runOf(this).effects.js ??= []).push(bodyOf(code, 'this.vue() was given'))
  },
})
