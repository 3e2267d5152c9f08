// Turns the ES modules that the bundler has made into classic scripts. Each module becomes a part: a function that
// returns its exports. That is exact here, as no module imports another in a circle or reassigns an export.
import { createHash } from 'node:crypto'
import { parseAst } from 'vite'

/**
 * A part with fewer characters, before minifying, is copied into each file that needs it. That saves a request,
 * and the part still runs only once.
 */
const SMALL_PART = 16_000

/** Runs first in the main script. Loading starts a microtask late, when that script has run to its end. */
const loaderWith = (fetchParts, link) => `
const __parts = {}, __fetches = {}, __exports = {}
const __require = (name) => (__exports[name] ??= __parts[name](__shared, __require, __load))
const __fetch = (name) => __exports[name] ?? (__fetches[name] ??= ${fetchParts}(name, '${link}')
  .then((parts) => Object.assign(__parts, parts), (error) => { delete __fetches[name]; throw error }))
const __load = (...names) => Promise.resolve().then(() => Promise.all(names.map(__fetch))).then(() => __require(names[0]));`

function nodesIn(node, type, found = []) {
  if (node?.type === type) found.push(node)
  if (node instanceof Object) for (const child of Object.values(node)) nodesIn(child, type, found)
  return found
}

/** A module with its syntax tree, and the local name of each export. */
function parse(chunk) {
  const { body } = parseAst(chunk.code)
  const exported = body.filter(({ type }) => type.startsWith('Export'))
  if (exported.some(({ specifiers, source }) => !specifiers?.length || source))
    throw new Error(`${chunk.fileName} has an export that is not a list of its own names.`)
  const specifiers = exported.flatMap((node) => node.specifiers)
  const exports = new Map(specifiers.map((one) => [one.exported.name, one.local.name]))
  return { ...chunk, body, exported, exports }
}

/**
 * Returns the text of each script, by its file name. `nameOf` gives a part's name from its file's.
 *
 * The entry must export `fetchParts(name, link)`, which resolves to what that part's file has left on its script
 * element, in the property `link`. This is a hash of all exports, so that parts of another version are not found.
 */
export function linkParts(output, { nameOf, minify }) {
  const modules = new Map(output.map((chunk) => [chunk.fileName, parse(chunk)]))
  const main = [...modules.values()].find(({ isEntry }) => isEntry)
  const moduleAt = (source) => modules.get(source.value.slice('./'.length))
  const quotedName = ({ fileName }) => JSON.stringify(nameOf(fileName))
  // The main script has some 200 exports, which the parts take from an array.
  const shared = [...main.exports.keys()].filter((name) => name !== 'fetchParts')
  const allExports = JSON.stringify([...modules.values()].map(({ exports }) => [...exports]))
  const link = `v${createHash('sha256').update(allExports).digest('hex').slice(0, 8)}`

  /** The parts that a module imports, directly or not. */
  function importsOf({ imports }) {
    const direct = imports.map((file) => modules.get(file)).filter((module) => module !== main)
    return [...new Set(direct.flatMap((part) => [part, ...importsOf(part)]))]
  }
  const inMainScript = importsOf(main)
  const needsOf = (part) => importsOf(part).filter((needed) => !inMainScript.includes(needed))
  const isSmall = ({ code }) => code.length < SMALL_PART
  const filesFor = (part) => [part, ...needsOf(part).filter((needed) => !isSmall(needed))]

  function staticImport({ source, specifiers }) {
    const from = moduleAt(source)
    const keyOf = ({ name }) => (from === main ? shared.indexOf(name) : name)
    const names = specifiers.map(({ imported, local }) => `${keyOf(imported)}: ${local.name}`)
    const value = from === main ? '__shared' : `__require(${quotedName(from)})`
    return names.length > 0 ? `const { ${names.join()} } = ${value};` : `${value};`
  }

  const partsWithFiles = new Set()
  function dynamicImport({ source }) {
    if (moduleAt(source) === main) throw new Error('A module of the main script is imported with import().')
    const parts = filesFor(moduleAt(source))
    for (const part of parts) partsWithFiles.add(part)
    return `__load(${parts.map(quotedName).join()})`
  }

  function codeOf({ code, body, exported }) {
    const edits = [
      ...exported.map((node) => [node, '']),
      ...body.filter(({ type }) => type === 'ImportDeclaration').map((node) => [node, staticImport(node)]),
      ...nodesIn(body, 'ImportExpression').map((node) => [node, dynamicImport(node)]),
    ]
    return edits
      .sort(([a], [b]) => b.start - a.start)
      .reduce((text, [{ start, end }, edit]) => text.slice(0, start) + edit + text.slice(end), code)
  }

  /** An object of the parts' functions. V8 compiles a function in parentheses as it downloads, off the main thread. */
  function objectOf(parts) {
    const members = parts.map((part) => {
      const exports = [...part.exports].map(([name, local]) => `${name}: ${local}`)
      const body = `'use strict'; ${codeOf(part)}\n; return { ${exports.join()} }`
      // Assigned, or the minifier would drop it as unused.
      const assignment = minify(`part = function (__shared, __require, __load) { ${body} }`)
      return `${quotedName(part)}:(${assignment.replace(/^part=|;\s*$/g, '')})`
    })
    return `{${members.join()}}`
  }

  const mainScript = `(function () { 'use strict'
${loaderWith(main.exports.get('fetchParts'), link)}
${inMainScript.length > 0 ? `Object.assign(__parts, ${objectOf(inMainScript)});` : ''}
${codeOf(main)}
; var __shared = [${shared.map((name) => main.exports.get(name)).join()}]
})()`
  const scripts = new Map([[main.fileName, minify(mainScript)]])
  // Linking a part can add to this set.
  for (const part of partsWithFiles) {
    const inOtherFiles = filesFor(part).slice(1).flatMap(needsOf)
    const copies = needsOf(part).filter((needed) => isSmall(needed) && !inOtherFiles.includes(needed))
    const object = objectOf([part, ...copies])
    scripts.set(part.fileName, `document.currentScript.${link}=${object}`)
  }
  return scripts
}
