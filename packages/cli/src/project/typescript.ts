import { createRequire } from 'node:module'
import { join } from 'node:path'
import type TS from '@typescript/typescript6'
import { UsageError } from '../command.js'

export type { TS }

/** Loads a package that the project has installed, or else one that stands beside LiVue. */
function load(name: string): Partial<typeof TS> | undefined {
  for (const from of [join(process.cwd(), 'package.json'), import.meta.url]) {
    const require = createRequire(from)
    try {
      require.resolve(name)
    } catch {
      continue
    }
    return require(name) as typeof TS
  }
  return undefined
}

/** The project's own compiler, if it has the language service. TypeScript 7 has none, and ships it apart. */
function loadCompiler(): typeof TS {
  const own = load('typescript')
  const compiler = (own?.createLanguageService ? own : load('@typescript/typescript6')) as
    typeof TS | undefined
  if (!compiler) {
    throw new UsageError(
      own
        ? `Checking views needs a language service, which TypeScript ${own.version} does not have. Add one beside it: npm install --save-dev @typescript/typescript6`
        : 'Checking views needs TypeScript. Install it: npm install --save-dev typescript @typescript/typescript6',
    )
  }
  const [major = 0, minor = 0] = compiler.version.split('.').map(Number)
  if (major < 5 || (major === 5 && minor < 2))
    throw new UsageError(
      `Checking views needs TypeScript 5.2 or later, and this project has ${compiler.version}.`,
    )
  return compiler
}

export const ts = loadCompiler()

/** Visits a syntax tree from the outside in. */
export function visit(node: TS.Node, enter: (node: TS.Node) => void): void {
  enter(node)
  ts.forEachChild(node, (child) => visit(child, enter))
}

/** The symbol that a name stands for, through imports and exports. */
export function symbolAt(checker: TS.TypeChecker, node: TS.Node): TS.Symbol | undefined {
  const symbol = checker.getSymbolAtLocation(node)
  return symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
}

/** The innermost node at a position. */
export function nodeAt(node: TS.Node, position: number): TS.Node {
  const child = ts.forEachChild(node, (one) => (one.pos <= position && position < one.end ? one : undefined))
  return child ? nodeAt(child, position) : node
}
