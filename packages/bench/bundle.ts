import { fileURLToPath } from 'node:url'
import { build, type BuildOptions } from 'esbuild'

export const browserFile = (name: string): string =>
  fileURLToPath(new URL(`browser/${name}`, import.meta.url))

/** A production build of another library's script. */
export async function bundle(options: BuildOptions): Promise<string> {
  const define = {
    'process.env.NODE_ENV': '"production"',
    __VUE_OPTIONS_API__: 'true',
    __VUE_PROD_DEVTOOLS__: 'false',
    __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
  }
  const { outputFiles } = await build({ ...options, bundle: true, minify: true, write: false, define })
  return outputFiles[0]?.text ?? ''
}
