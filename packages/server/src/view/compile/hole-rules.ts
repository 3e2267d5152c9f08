import { HANDLER, MARKUP, REPLACES_ELEMENT, plainName } from '../../../../protocol/src/guards/attributes.js'
import { hasHole, splitHoles, type Fail } from './source.js'

const FIXED_ORIGIN = /^(\.?\/[^/\\\s]|https?:\/\/[^/\\]+\/)/

export function checkTagName(tag: string, fail: Fail): void {
  if (!hasHole(tag)) return
  fail(
    tag.startsWith('livue:')
      ? 'A ${} cannot be part of a tag name. To choose a component at run time, write ${component(Class, props)}.'
      : 'A ${} cannot be a tag name. Choose between whole templates: ${big ? html`<h1>…</h1>` : html`<h2>…</h2>`}.',
  )
}

export function checkAttributeName(name: string, fail: Fail): void {
  if (hasHole(name)) {
    fail(
      'A ${} cannot be an attribute name. Write the name, and let the value decide: disabled="${isBusy}" is dropped when false.',
    )
  }
  if (REPLACES_ELEMENT.test(/^(?:[vx]-bind:|[:.])([^.]*)/.exec(name)?.[1]?.toLowerCase() ?? ''))
    fail(`${name} would replace an element that Vue owns. Use v-text, or v-html for markup that you trust.`)
  if (name.startsWith('?'))
    fail(`${name} is not Vue's syntax. Write ${name.slice(1)}="\${value}", which is dropped when false.`)
}

/** Outside a function of its own, `this` in an expression is not the component, and would read as nothing. */
export function checkForThis(code: string, fail: Fail): void {
  const name = /^[^'"`{]*?(?<![\w$.])this\.(\w+)/.exec(code)?.[1]
  if (name)
    fail(
      `A template has no \`this\`. Write ${name} for state or an action, or \${this.${name}} for a value from the server.`,
    )
}

/** Refuses a hole in an attribute whose value the browser would run or parse. `name` has no `:` or `v-bind:`. */
export function checkAttributeValue(tag: string, attribute: string, value: string, fail: Fail): void {
  const name = plainName(attribute)
  const element = tag.toLowerCase().replace(/^\w+:/, '')
  if (HANDLER.test(name)) {
    fail(
      `A \${} cannot stand in ${attribute}, whose value is code. Use @${name.slice(2)}="save(\${id})", where it is data.`,
    )
  }
  if (MARKUP.test(name) || REPLACES_ELEMENT.test(name) || /^[vx]-html$/.test(name)) {
    fail(
      `A \${} cannot stand in ${attribute}, whose value is markup. For markup that you trust, write \${unsafeHtml(text)} as content.`,
    )
  }
  if (name === 'is') checkTagName(value, fail)
  const loadsCode =
    (element === 'script' && /^(src|href|xlink:href|type)$/.test(name)) ||
    (element === 'base' && name === 'href')
  const [start] = splitHoles(value)
  if (loadsCode && !(name !== 'type' && typeof start === 'string' && FIXED_ORIGIN.test(start))) {
    fail(
      `A \${} cannot choose the ${attribute} of <${tag}>. Begin it with a fixed path or origin, as in src="/assets/\${file}".`,
    )
  }
}

/** Refuses a hole that would be all of a directive's code. */
export function checkDirectiveValue(name: string, hasArgument: boolean, value: string, fail: Fail): void {
  if (name === 'bind' && !hasArgument) {
    fail(
      'A ${} cannot stand in v-bind without a name, where it would choose attribute names. Bind each one: :title="${title}".',
    )
  }
  const isAlone = splitHoles(value.trim()).length === 1
  if (isAlone && name === 'on')
    fail('A ${} is data, and cannot be a handler. Call an action with it: @click="open(${id})".')
  if (isAlone && name === 'model')
    fail('A ${} is data, and cannot name a field. Use it as a key: v-model="form[${name}]".')
}

export function failInRawText(tag: string, fail: Fail): never {
  return fail(
    tag === 'style'
      ? 'A ${} cannot stand in <style>. Set a custom property instead: style="--accent: ${colour}".'
      : 'A ${} cannot stand in an ordinary <script>. Use @script … @endscript in a component, or <script type="application/json">${data}</script>.',
  )
}
