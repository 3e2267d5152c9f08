import { importsOf, type Source } from './sources.js'

type Graph = Map<string, string[]>

function shortestCircle(graph: Graph, start: string): string[] | undefined {
  // A breadth-first search: a Map's iterator also visits the entries that are added on the way.
  const routes = new Map([[start, [start]]])
  for (const [path, route] of routes) {
    for (const next of graph.get(path) ?? []) {
      if (next === start) return route
      if (!routes.has(next)) routes.set(next, [...route, next])
    }
  }
  return undefined
}

/** Import circles, type-only and dynamic ones included. Every file that is in a circle appears in at least one. */
export function importCircles(sources: Source[]): string[] {
  const graph: Graph = new Map(
    sources.map((source) => [
      source.path,
      // `declare module` adds to another file's types, and takes nothing from it.
      importsOf(source).flatMap(({ target, kind }) => (target && kind !== 'augmentation' ? [target] : [])),
    ]),
  )
  const reported = new Set<string>()
  return sources.flatMap(({ path }) => {
    const circle = reported.has(path) ? undefined : shortestCircle(graph, path)
    if (!circle) return []
    for (const member of circle) reported.add(member)
    return [[...circle, path].join(' -> ')]
  })
}
