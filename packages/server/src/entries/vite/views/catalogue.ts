import { hash } from 'node:crypto'

const PREFIX = '/@livue/'
/** The module that starts the runtime. In-app visits know a runtime by this file name. */
export const RUNTIME_ID = `${PREFIX}livue.js`
export const importsModuleId = (id: string): string => `${PREFIX}imports/${id}.js`

export const shortHash = (text: string): string => hash('sha256', text, 'hex').slice(0, 12)

/** What the plugin has found in the application's views so far. */
export class Catalogue {
  /** By module id. Old versions stay in development, as open pages may still ask for them. */
  readonly modules = new Map<string, { id: string; file: string; code: string }>()
  /** In development, the names of each file's stylesheets. */
  readonly #stylesheets = new Map<string, string[]>()
  readonly #everyStylesheet = new Set<string>()

  constructor(readonly hasClientModule: boolean) {}

  /** Whether pages need the runtime as a module, so that it shares its Vue with the application's browser code. */
  get needsRuntime(): boolean {
    return this.hasClientModule || this.modules.size > 0
  }

  noteStylesheets(file: string, names: string[]): void {
    this.#stylesheets.set(file, names)
    for (const name of names) this.#everyStylesheet.add(name)
  }

  /** The stylesheets that saves have replaced or removed. */
  get retiredStylesheets(): string[] {
    const current = new Set([...this.#stylesheets.values()].flat())
    return [...this.#everyStylesheet].filter((name) => !current.has(name))
  }
}
