import { isRecord } from '../../../protocol/src/values.js'
import { LiVueError, describe } from '../errors.js'
import { Component, construct, extendComponent } from '../kernel/component.js'
import { runOf } from '../kernel/run.js'
import { copyData } from '../kernel/state/copy.js'
import { readPath, toPath } from '../support/paths.js'

declare module '../kernel/component.js' {
  interface Component {
    /**
     * Gives these fields or paths the class's defaults again, and clears their messages. With none, all state.
     * @example this.$reset('title', 'form.address')
     */
    $reset(...paths: string[]): void
  }
}

function refuse(problem: string): never {
  throw new LiVueError('state.reset', `$reset() ${problem}`)
}

extendComponent({
  $reset(this: Component, ...given) {
    const run = runOf(this)
    const { fields, Class } = run.definition
    // A new instance, as the run's own defaults may have been changed in place, and an initialiser may make an id.
    const defaults = construct(Class, run)
    // A read-only field belongs to whatever feeds it, such as a parent.
    const all = [...fields].flatMap(([field, { isReadOnly }]) => (isReadOnly ? [] : [field]))
    const paths = (given.length > 0 ? given : all).map((text) => {
      if (typeof text !== 'string')
        refuse(`takes paths, as in $reset('a', 'b.c'), and was given ${describe(text)}.`)
      const path = toPath(text)
      if (!fields.has(path[0] ?? ''))
        refuse(`was given "${text}", which is not state. The fields are: ${[...fields.keys()].join(', ')}.`)
      const holder = readPath(defaults, path.slice(0, -1))
      if (path.length > 1 && !Object.hasOwn(Object(holder), path.at(-1) as string))
        refuse(`found no default for "${text}". Reset "${path[0]}", or assign the value.`)
      return path
    })
    for (const path of paths) {
      const holder = readPath(this, path.slice(0, -1))
      // An object on the way may have been emptied, and then there is nothing in it to reset.
      if (isRecord(holder) || Array.isArray(holder))
        Reflect.set(holder, path.at(-1) as string, copyData(readPath(defaults, path)))
    }
    Component.prototype.resetValidation.apply(this, given)
  },
})
