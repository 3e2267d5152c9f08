import type { ViewText } from '../../../view/compile/blocks.js'
import { visitNodes, type SyntaxNode } from '../../../view/compile/script-syntax.js'
import { sfc } from '../../../view/compile/sfc.js'
import { TemplateError, marker, showHoles } from '../../../view/compile/source.js'

/** An html`…` template in a module's source. */
export interface FoundView extends ViewText {
  /** The range of its tag. */
  tag: SyntaxNode
}

interface Tagged {
  tag: SyntaxNode & { name?: string; property?: { name?: string } }
  quasi: { loc: { start: { line: number } }; quasis: { value: { cooked?: string; raw: string } }[] }
}

/** The views of a module, in order. One that does not parse has none, and Vite reports its mistake. */
export function findViews(code: string, file: string): FoundView[] {
  let body
  try {
    const plugins = /\.[cm]?ts$/.test(file) ? (['typescript'] as const) : (['typescript', 'jsx'] as const)
    body = sfc().babelParse(code, {
      sourceType: 'module',
      errorRecovery: true,
      plugins: [...plugins, 'decorators', 'decoratorAutoAccessors'],
    }).program.body
  } catch {
    return []
  }
  // Another library's `html` may be among these. The code that the plugin adds leaves such a tag as it is.
  const tags = new Set(['html'])
  for (const statement of body) {
    if (statement.type !== 'ImportDeclaration') continue
    for (const specifier of statement.specifiers)
      if ('imported' in specifier && 'name' in specifier.imported && specifier.imported.name === 'html')
        tags.add(specifier.local.name)
  }

  const views: FoundView[] = []
  visitNodes(body, (node) => {
    if (node.type !== 'TaggedTemplateExpression') return
    const { tag, quasi } = node as unknown as Tagged
    if (!tags.has(tag.name ?? tag.property?.name ?? '')) return
    const text = quasi.quasis
      .map(({ value }, index) => (index ? marker(index - 1) : '') + (value.cooked ?? value.raw))
      .join('')
    const failAt = (offset: number) => (problem: string) => {
      const line = quasi.loc.start.line + text.slice(0, offset).split('\n').length - 1
      throw new TemplateError('view.invalid', `${showHoles(problem)}\n  at ${file}:${line}`)
    }
    views.push({ tag, text, failAt })
  })
  return views
}
