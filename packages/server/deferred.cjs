// Takes the place of `src/deferred.ts` in `dist`, so its paths start there. It is CommonJS because a plain `require()`
// is the only load that is lazy, synchronous and followed by bundlers.

/**
 * A bundle in ES module format has no `require` for the CommonJS packages in it that ask for Node's own modules.
 * esbuild then looks for a global one. This supplies it, and returns the function that takes it away again.
 */
function lendRequire() {
  try {
    require('node:os')
    return () => {}
  } catch {
    globalThis.require = (name) => {
      const builtin = process.getBuiltinModule(name)
      if (!builtin) throw new Error(`${name} is not in the bundle.`)
      return builtin
    }
    return () => delete globalThis.require
  }
}

exports.loadBrowserScripts = () => require('../../core/dist/scripts.json')

exports.loadSfc = () => require('./compiler-sfc.cjs')

exports.loadBusboy = () => {
  const takeBack = lendRequire()
  try {
    return require('@fastify/busboy')
  } finally {
    takeBack()
  }
}

exports.loadRedisClient = async () => {
  const takeBack = lendRequire()
  // The `catch` tells a bundler that the package may be absent.
  return import('@redis/client').catch((error) => Promise.reject(error)).finally(takeBack)
}
