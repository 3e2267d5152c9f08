import { toRaw } from 'vue'

/** The path of each object in a state, with its trailing dot. The keys are raw objects, not Vue's proxies. */
export function pathsIn(state: object): Map<unknown, string> {
  const paths = new Map<unknown, string>([[toRaw(state), '']])
  // A Map's iterator also visits the entries that are added meanwhile.
  for (const [holder, path] of paths) {
    for (const [key, item] of Object.entries(holder as object))
      if (item instanceof Object && !paths.has(toRaw(item))) paths.set(toRaw(item), `${path}${key}.`)
  }
  return paths
}
