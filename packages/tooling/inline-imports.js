import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

/** The names of the values that a module's source exports. */
function exportsOf(file) {
  const source = readFileSync(file, 'utf8')
  const found = source.matchAll(/^export (?:(?:async )?function\*?|const|class) (\w+)|^export \{([^}]*)\}/gm)
  return [...found].flatMap(([, name, list]) => name ?? list.match(/\w+(?=\s*(,|$))/g))
}

/**
 * Replaces each `import()` with static imports and a plain object of the exports, unless it is of one of the source
 * files in `except`. The bundler's own inlining wraps every module in a lazy function, which costs 3 kB.
 */
export const inlineImports = (except = []) => ({
  name: 'inline-imports',
  transform: {
    filter: { id: /\/core\/src\// },
    handler(code, id) {
      const imports = []
      const inlined = code.replace(/\bimport\(["']([^"']+)["']\)/g, (call, path) => {
        const file = join(dirname(id), path).replace(/\.js$/, '.ts')
        if (except.includes(file)) return call
        const module = `__inlined${imports.length}`
        imports.push(`import * as ${module} from '${path}'`)
        const members = exportsOf(file).map((name) => `${name}: ${module}.${name}`)
        return `Promise.resolve({ ${members.join()} })`
      })
      return [inlined, ...imports].join('\n')
    },
  },
})
