// The code that loads a view's imports: all of them in the browser, and its components on the server.
import { IMPORTS, IMPORTS_VERSION } from '../../../view/compile/prebuilt.js'
import { hyphenate } from '../../../view/vue-internals.js'
import type { DividedScript, Import, ImportedName } from './script.js'

const quote = (text: string): string => JSON.stringify(text)

export const localNames = (imports: Import[]): string[] =>
  imports.flatMap(({ names }) => names.map(({ local }) => local))

function statementsOf({ specifier, names }: Import): string[] {
  if (names.length === 0) return [`import ${quote(specifier)}`]
  return names.map(({ local, exported }) => {
    const clause = exported === '*' ? `* as ${local}` : `{ ${quote(exported)} as ${local} }`
    return `import ${clause} from ${quote(specifier)}`
  })
}

/** A save that no imported module takes for itself ends here. The refresh finds a new version, and runs the script again. */
const ACCEPT = `import.meta.hot?.accept(() => { for (const component of self.LiVue.all()) component.$refresh() })`

export function browserModule(id: string, { imports, hoisted }: DividedScript, isHot: boolean): string {
  const members = [
    // Getters, since a module may assign to what it exports.
    ...localNames(imports).map((name) => `get ${name}() { return ${name} }`),
    ...[...hoisted].map(([name, code]) => `${name}: ${code}`),
    ...(isHot ? [`${IMPORTS_VERSION}: performance.now()`] : []),
  ]
  const statement = `(self.${IMPORTS} ??= {})[${quote(id)}] = { ${members.join(', ')} }`
  return [...imports.flatMap(statementsOf), statement, ...(isHot ? [ACCEPT] : [])].join(';\n')
}

/** The tags that name an import or a member of it, as `Chart` and `Dialog.Root` do. */
function tagsFor({ local }: ImportedName, markup: string): string[] {
  if (!/^[A-Z]/.test(local)) return []
  const name = local.replaceAll('$', '\\$')
  const dotted = markup.match(new RegExp(`(?<=<)${name}(\\.\\w+)+`, 'g')) ?? []
  const isTag = new RegExp(`<(${name}|${hyphenate(name)})[\\s/>]|\\sis=["']vue:${name}["']`).test(markup)
  return [...new Set([...(isTag ? [local] : []), ...dotted])]
}

/**
 * An expression for the components that the first paint needs. Other imports never run on the server.
 * A module that fails there, as one that needs `window` does, is left to the browser.
 */
export function serverComponents({ imports }: DividedScript, markup: string, warns: boolean): string {
  const loads = imports.flatMap(({ specifier, names }) => {
    const members = names.flatMap((name) =>
      tagsFor(name, markup).map((tag) => {
        const path = [...(name.exported === '*' ? [] : [name.exported]), ...tag.split('.').slice(1)]
        return `${quote(tag)}: module${path.map((key) => `[${quote(key)}]`).join('')}`
      }),
    )
    if (members.length === 0) return []
    const warning = quote(`[LiVue] ${specifier} does not load on the server, so only the browser renders it:`)
    const onError = warns ? `(error) => console.warn(${warning}, error.message)` : '() => {}'
    return `...await import(${quote(specifier)}).then((module) => ({ ${members.join()} })).catch(${onError})`
  })
  return `{ ${loads.join()} }`
}
