import { normalizePath } from 'vite'

/** Bundles the file `replacement` wherever another file imports `original`. Both are absolute paths. */
export const replaceModule = (original, replacement) => ({
  name: 'replace-module',
  enforce: 'pre',
  async resolveId(id, importer) {
    if (!id.startsWith('.') || normalizePath(importer ?? '') === normalizePath(replacement)) return null
    const resolved = await this.resolve(id, importer)
    return resolved && normalizePath(resolved.id) === normalizePath(original)
      ? normalizePath(replacement)
      : resolved
  },
})
