import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

/** The names of the values that a module's source exports. */
function exportsOf(file) {
  const source = readFileSync(file.replace(/\.js$/, '.ts'), 'utf8')
  const found = source.matchAll(/^export (?:(?:async )?function\*?|const|class) (\w+)|^export \{([^}]*)\}/gm)
  return [...found].flatMap(([, name, list]) => name ?? list.match(/\w+(?=\s*(,|$))/g))
}

/**
 * Replaces each `import()` with static imports and a plain object of the exports. The bundler's own
 * inlining wraps every module in a lazy function, which costs 3 kB.
 */
export const inlineImports = {
  name: 'inline-imports',
  transform: {
    filter: { id: /\/core\/src\// },
    handler(code, id) {
      const imports = []
      const inlined = code.replace(/\bimport\(["']([^"']+)["']\)/g, (_, path) => {
        const module = `__inlined${imports.length}`
        imports.push(`import * as ${module} from '${path}'`)
        const members = exportsOf(join(dirname(id), path)).map((name) => `${name}: ${module}.${name}`)
        return `Promise.resolve({ ${members.join()} })`
      })
      return [inlined, ...imports].join('\n')
    },
  },
}
