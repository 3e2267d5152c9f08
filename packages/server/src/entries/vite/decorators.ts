import type { Plugin } from 'vite'

export async function loadEsbuild(): Promise<typeof import('esbuild')> {
  try {
    return await import('esbuild')
  } catch (cause) {
    throw new Error(
      'livue/vite compiles decorators and typed scripts with esbuild. Install it: npm install --save-dev esbuild',
      { cause },
    )
  }
}

/**
 * Vite leaves standard decorators as they are, and Node cannot run them. This comes after Vite's own
 * pass, which has by then dealt with those of a project that has `experimentalDecorators`.
 */
export function decorators(): Plugin {
  return {
    name: 'livue:decorators',
    transform: {
      filter: {
        id: { include: /\.[cm]?[jt]sx?$/, exclude: /[\\/]node_modules[\\/]/ },
        // Not `@click="…"` in a view, nor a tag in a comment.
        code: /(^|[{};(=]|\*\/|\b(export|default|return))\s*@[\w$.]+[\s(]/m,
      },
      async handler(source, id) {
        const { transform } = await loadEsbuild()
        const { code, map } = await transform(source, {
          supported: { decorators: false },
          sourcemap: true,
          sourcefile: id,
        })
        return { code, map }
      },
    },
  }
}
