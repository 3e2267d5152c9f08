import { randomBytes } from 'node:crypto'
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { Hono } from 'hono'
import { compress } from 'hono/compress'
import { createLiVue, type LiVueServer } from 'livue/server'
import { h } from 'vue'
import { loadDemos } from './gallery/catalogue.js'
import { addGallery } from './gallery/routes.js'
import { Cities } from './planner/cities.js'
import { openDatabase } from './planner/database.js'
import { addPlanner, plannerComponents } from './planner/routes.js'
import { Trips } from './planner/trips.js'
import { createStarRating } from './star-rating.js'

declare module 'livue/server' {
  interface Context {
    cities: Cities
    trips: Trips
  }
}

const StarRating = createStarRating({ h })

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url))

/** The signing secret is stored beside the database, so that open tabs survive a restart. */
function secretIn(folder: string): string {
  const file = join(folder, 'secret')
  if (!existsSync(file)) writeFileSync(file, randomBytes(32).toString('base64'), { mode: 0o600 })
  return readFileSync(file, 'utf8')
}

function addFiles(app: Hono): void {
  const files: Record<string, [path: string, type: string]> = {
    '/style.css': [here('public/style.css'), 'text/css'],
    '/planner.css': [here('public/planner.css'), 'text/css'],
    '/icon.svg': [here('public/icon.svg'), 'image/svg+xml'],
    '/setup.js': [here('public/setup.js'), 'text/javascript'],
    '/star-rating.js': [here('star-rating.js'), 'text/javascript'],
    '/teleport.js': [createRequire(import.meta.url).resolve('livue/teleport.js'), 'text/javascript'],
  }
  for (const [route, [path, type]] of Object.entries(files)) {
    app.get(route, (c) =>
      c.body(readFileSync(path, 'utf8'), 200, { 'Content-Type': `${type}; charset=utf-8` }),
    )
  }
  app.get('/favicon.ico', (c) => c.redirect('/icon.svg'))
}

export async function createPlayground(
  dataFolder: string = here('data'),
): Promise<{ app: Hono; livue: LiVueServer }> {
  mkdirSync(dataFolder, { recursive: true })
  const database = openDatabase(join(dataFolder, 'playground.db'))
  const context = { cities: new Cities(database), trips: new Trips(database) }
  const demos = await loadDemos()
  const nonces = new WeakMap<Request, string>()

  const livue = createLiVue({
    secret: process.env.LIVUE_SECRET ?? secretIn(dataFolder),
    components: Object.assign({}, plannerComponents, ...demos.map(({ components }) => components)),
    context: () => context,
    vue: (app) => app.component('StarRating', StarRating),
    nonce: (request) => nonces.get(request),
  })

  const app = new Hono()
  app.all('/livue/*', (c) => livue.fetch(c.req.raw))
  app.use(compress())
  app.use(async (c, next) => {
    const nonce = randomBytes(16).toString('base64')
    nonces.set(c.req.raw, nonce)
    await next()
    const usesPlainHtml = demos.some((demo) => demo.usesPlainHtml && c.req.path.split('/')[2] === demo.slug)
    c.header(
      'Content-Security-Policy',
      `script-src 'self' 'nonce-${nonce}'${usesPlainHtml ? " 'unsafe-eval'" : ''}`,
    )
  })
  addFiles(app)
  addPlanner(app, livue, context.trips)
  addGallery(app, livue, demos)
  return { app, livue }
}
