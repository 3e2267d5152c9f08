// Finds the identifiers in views with a tokeniser, apart from the checker's own reading of them.
import { NodeTypes } from '@vue/compiler-dom'
import jsTokens from 'js-tokens'

const KEYWORD =
  /^(const|let|var|function|async|await|return|if|else|for|while|in|of|new|typeof|true|false|null|undefined|this|import|from|as|get|try|catch|livueHole\d+_)$/
const ALPINE_CODE = /^x-(on|bind|model|show|text|html|if|for|data|init|indicator|poll-stop)([.:]|$)/

function inCode(code, offset, where) {
  const tokens = []
  for (const { type, value } of jsTokens(code)) {
    if (!/Space|Terminator|Comment/.test(type)) tokens.push({ type, value, offset })
    offset += value.length
  }
  return tokens.flatMap(({ type, value, offset }, index) => {
    if (type !== 'IdentifierName' || KEYWORD.test(value)) return []
    const [before = '', after] = [tokens[index - 1]?.value, tokens[index + 1]?.value]
    const isKey = /^[{,]$/.test(before) && after === ':'
    return {
      word: value,
      offset,
      kind: `${/^\??\.$/.test(before) ? 'property' : isKey ? 'key' : 'name'} in ${where}`,
    }
  })
}

function inAttribute(element, prop) {
  const written = prop.rawName ?? prop.name
  const { offset } = prop.loc.start
  const isDirective = prop.type === NodeTypes.DIRECTIVE || written.startsWith('x-')
  const modifiers = [...(isDirective ? written.matchAll(/(?<=\.)[a-z][\w-]*/g) : [])]
  const found = modifiers.map(({ 0: word, index }) => ({ word, offset: offset + index, kind: 'modifier' }))
  const name = /^:?(?!key$|ref$|model$|class$|style$)([a-z][\w-]*)$/i.exec(written)?.[1]
  if (name && element.tag.startsWith('livue:') && !/^[vx]-/.test(name))
    found.push({ word: name, offset: offset + written.length - name.length, kind: "child's prop" })
  const where = written.endsWith('class') ? ':class' : written === 'x-data' ? written : 'a template'
  if (prop.exp) found.push(...inCode(prop.exp.loc.source, prop.exp.loc.start.offset, where))
  else if (prop.value && ALPINE_CODE.test(written))
    found.push(...inCode(prop.value.content, prop.value.loc.start.offset + 1, where))
  return found
}

function inNodes(nodes) {
  return nodes.flatMap((node) => {
    if (node.type === NodeTypes.INTERPOLATION)
      return inCode(node.content.loc.source, node.content.loc.start.offset, 'a template')
    if (node.type !== NodeTypes.ELEMENT) return []
    const child = node.tag.startsWith('livue:')
      ? [{ word: node.tag.slice(6), offset: node.loc.start.offset + 7, kind: "child's name" }]
      : []
    const isRaw = node.props.some(({ name }) => name === 'v-pre')
    return [
      ...child,
      ...node.props.flatMap((prop) => inAttribute(node, prop)),
      ...(isRaw ? [] : inNodes(node.children)),
    ]
  })
}

/** Each identifier of a view, with its position in the file. */
export function identifiersIn(view) {
  const { nodes, script } =
    view.language === 'js' ? { nodes: [], script: { code: view.text, offset: 0 } } : view.parsed
  const found = [...inNodes(nodes), ...(script ? inCode(script.code, script.offset, 'a script') : [])]
  return found.map(({ offset, ...rest }) => ({ ...rest, position: view.positionOf(offset) }))
}

/** Doubles a letter in the middle. */
export const misspell = (word) => word.slice(0, (word.length >> 1) + 1) + word.slice(word.length >> 1)
