import { visitNodes, type SyntaxNode } from '../../../server/src/view/compile/script-syntax.js'
import { sfc } from '../../../server/src/view/compile/sfc.js'

interface Call extends SyntaxNode {
  callee?: { name?: string }
  arguments?: (SyntaxNode & { value?: unknown })[]
  typeParameters?: { params: SyntaxNode[] }
}

const UNCHECKED = 'export default {} as any'

/** The options of `defineComponent` that say what the macros of a `<script setup>` say. */
function optionsOf(code: string): string[] {
  const { program } = sfc().babelParse(code, { sourceType: 'module', plugins: ['typescript'] })
  const textOf = (node: SyntaxNode | undefined): string | undefined =>
    node && code.slice(node.start, node.end)
  const [options, props] = [[] as string[], [] as string[]]
  visitNodes(program.body, (node: Call) => {
    const [type, first] = [textOf(node.typeParameters?.params[0]), node.arguments?.[0]]
    const name = typeof first?.value === 'string' ? first.value : 'modelValue'
    switch (node.callee?.name) {
      case 'defineProps':
        props.push(type ?? `import('vue').ExtractPublicPropTypes<typeof $$props>`)
        if (!type) code += `\nconst $$props = ${textOf(first) ?? '{}'} as const`
        break
      case 'defineModel':
        props.push(`{ ${JSON.stringify(name)}?: ${type ?? 'any'} }`)
        break
      case 'defineEmits':
        options.push(type ? `__typeEmits: {} as ${type}` : `emits: ${textOf(first) ?? '[]'}`)
        break
      case 'defineSlots':
        options.push(`slots: {} as import('vue').SlotsType<${type ?? 'any'}>`)
    }
  })
  return [code, `__typeProps: {} as ${props.map((one) => `(${one})`).join(' & ') || '{}'}`, ...options]
}

/** A module with the type of a `.vue` file's component: its props, events and slots. The file itself is not checked. */
export function vueModule(text: string): string {
  const { script, scriptSetup } = sfc().parse(text, { sourceMap: false }).descriptor
  if (!scriptSetup) return script?.content.includes('export default') ? script.content : UNCHECKED
  if (scriptSetup.attrs.generic) return UNCHECKED
  try {
    const [code, ...options] = optionsOf(scriptSetup.content)
    const plain = script?.content.replace(/\bexport\s+default\b/, 'void') ?? ''
    return `${plain}\n${code}\nimport { defineComponent as $$define } from 'vue'\nexport default $$define({ ${options.join(', ')} })`
  } catch {
    // Its own build reports the syntax error.
    return UNCHECKED
  }
}
