import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

const IMPORT = String.raw`\bimport\(["']([^"']+)["']\)`
/** `import('…')`, with the start of a `.then(({ name }) =>` if that follows. */
const CALL = new RegExp(String.raw`${IMPORT}(\s*\.then\(\s*\(\{ (\w+) \}\) =>)?`, 'g')

/** The names of the values that a module's source exports. */
function exportsOf(file) {
  const source = readFileSync(file, 'utf8')
  const found = source.matchAll(/^export (?:(?:async )?function\*?|const|class) (\w+)|^export \{([^}]*)\}/gm)
  return [...found].flatMap(([, name, list]) => name ?? list.match(/\w+(?=\s*(,|$))/g))
}

/**
 * Replaces each `import()` with a static import, unless it is of one of the source files in `except`. The
 * promise gives the one export that is asked for, or else a plain object of them all. The bundler's own inlining
 * wraps every module in a lazy function, which costs 3 kB.
 */
export const inlineImports = (except = []) => ({
  name: 'inline-imports',
  transform: {
    filter: { id: /\/core\/src\// },
    handler(code, id) {
      const imports = []
      const inlined = code.replace(CALL, (call, path, then, wanted) => {
        const file = join(dirname(id), path).replace(/\.js$/, '.ts')
        if (except.includes(file)) return call
        const module = `__inlined${imports.length}`
        imports.push(`import * as ${module} from '${path}'`)
        if (then) return `Promise.resolve(${module}.${wanted}).then((${wanted}) =>`
        return `Promise.resolve({ ${exportsOf(file)
          .map((name) => `${name}: ${module}.${name}`)
          .join()} })`
      })
      return [inlined, ...imports].join('\n')
    },
  },
})
