import { readFileSync, readdirSync } from 'node:fs'
import type { Demo } from './demo.js'

export interface ListedDemo extends Demo {
  slug: string
  source: string
}

const GROUPS: Demo['group'][] = [
  'Basics',
  'State',
  'Actions',
  'Children',
  'Pages',
  'Directives',
  'Files and streams',
  'Plain HTML',
]

/** Every file in `demos/`, by group. */
export async function loadDemos(): Promise<ListedDemo[]> {
  const folder = new URL('demos/', import.meta.url)
  const slugs = readdirSync(folder).flatMap((file) => /^([\w-]+)\.ts$/.exec(file)?.[1] ?? [])
  const demos = await Promise.all(
    slugs.map(async (slug) => {
      const { default: demo } = (await import(`./demos/${slug}.ts`)) as { default: Demo }
      return { ...demo, slug, source: readFileSync(new URL(`${slug}.ts`, folder), 'utf8') }
    }),
  )
  return demos.sort(
    (a, b) => GROUPS.indexOf(a.group) - GROUPS.indexOf(b.group) || a.title.localeCompare(b.title),
  )
}
