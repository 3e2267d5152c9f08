import { Script } from 'node:vm'
import { toPlain } from '../../../../protocol/src/values.js'
import { CODE_PARAMETERS } from '../../../../protocol/src/wire/browser-code.js'
import { messageOf } from '../../errors.js'
import { rewriteHoles } from '../../view/compile/code.js'
import { textOf } from '../../view/compile/hole-values.js'
import { Source, type Fail } from '../../view/compile/source.js'
import { memoize } from '../../view/memoize.js'

const DATA = '$livueData'

interface Compiled {
  code: string
  /** What the code reads, in the order of its data. A hole that stands in a comment is not here. */
  reads: [hole: number, as: 'value' | 'text'][]
  fail: Fail
}

function compile(strings: TemplateStringsArray): Compiled {
  const source = new Source(strings, js)
  const fail = source.failAt(0)
  const reads: Compiled['reads'] = []
  const code = rewriteHoles(source.text, (hole, as) => `${DATA}[${reads.push([hole, as]) - 1}]`, fail)
  try {
    new Script(`(async function(${CODE_PARAMETERS}){"use strict";${code}\n})`)
  } catch (error) {
    fail(
      `This is not valid JavaScript: ${messageOf(error)}. It runs in the browser as written, with no types or imports.`,
    )
  }
  return { code, reads, fail }
}

const compileOnce = memoize(compile)

/** Code for the browser, made by `js`. */
export class BrowserCode {
  /** @internal The body of a function. Values stand in it only inside one JSON string. */
  readonly body: string

  /** @internal */
  constructor({ code, reads, fail }: Compiled, values: unknown[]) {
    const data = reads.map(([hole, as]) => {
      const value = values[hole]
      if (value instanceof BrowserCode || typeof value === 'function' || value instanceof Promise)
        fail(
          'A ${} in js`…` is data, and cannot hold code or a promise. Write the code in place, or await the value.',
        )
      return as === 'text' ? textOf(value, fail) : toPlain(value)
    })
    const declaration =
      data.length > 0 ? `const ${DATA}=JSON.parse(${JSON.stringify(JSON.stringify(data))});` : ''
    this.body = `"use strict";${declaration}${code}`
  }
}

/**
 * Code for the browser, with `state`, `livue`, `$el` and `$args` in scope. Every `${}` is data.
 * @example this.vue(js`$el.querySelector('#row-${id}').focus()`)
 */
export function js(strings: TemplateStringsArray, ...values: unknown[]): BrowserCode {
  return new BrowserCode(compileOnce(strings), values)
}
