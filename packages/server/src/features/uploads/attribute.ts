import { isRecord } from '../../../../protocol/src/values.js'
import { LiVueError } from '../../errors.js'
import type { App } from '../../kernel/app.js'
import { Attribute } from '../../kernel/attribute.js'
import { defineAttribute } from '../../kernel/decorator.js'
import type { Definition } from '../../kernel/definition.js'
import { runOf } from '../../kernel/run.js'
import { perClass } from '../../kernel/per-class.js'
import { toPath } from '../../support/paths.js'
import { issuePermit } from './permits.js'
import { FileRules, type UploadOptions } from './rules.js'
import { UploadedFile } from './uploaded-file.js'

/** Tells the kernel that a field which is still empty holds files. */
const SAMPLE = new UploadedFile(
  {} as App,
  { key: '', name: '', type: '', size: 0, extension: '', field: '' },
  '',
)

export interface UploadFieldOptions extends UploadOptions {
  /** Where in the field the files are: `avatar` in an object, `*.photo` in each row. With `maxFiles`, it holds a list. */
  at?: string
}

export class UploadAttribute extends Attribute {
  readonly rules: FileRules
  readonly #at?: string

  constructor(options: UploadFieldOptions = {}) {
    super()
    const { at, ...rules } = isRecord(options) ? (options as UploadFieldOptions) : {}
    if (at !== undefined && (typeof at !== 'string' || !/^([\w$-]+|\*)(\.([\w$-]+|\*))*$/.test(at)))
      throw new LiVueError(
        'attribute.invalid',
        "@Upload({ at }) needs a path, such as 'avatar' or '*.photo'.",
      )
    this.#at = at
    this.rules = new FileRules(at === undefined ? options : rules)
  }

  /** The path that takes files, in which `*` is any row. Permits and tickets name it. */
  get pattern(): string {
    return this.#at ? `${this.name}.${this.#at}` : this.name
  }

  declare(definition: Definition): void {
    const nest = (sample: unknown): unknown =>
      toPath(this.#at ?? '').reduceRight((inner, key) => (key === '*' ? [inner] : { [key]: inner }), sample)
    definition.fields.get(this.name)?.samples.push(...[null, SAMPLE, [SAMPLE]].map(nest))
  }

  dehydrate(): void {
    const run = runOf(this.component)
    const { isGuarded, isReadOnly } = run.definition.fields.get(this.name) ?? {}
    if (isGuarded || isReadOnly) {
      throw new LiVueError(
        'attribute.invalid',
        `The browser must be able to set "${this.name}" to upload to it. Keep @Upload() on it, and move the file to a second, guarded field in an action.`,
      )
    }
    run.memo.uploads = { ...run.memo.uploads, [this.pattern]: issuePermit(run, this.pattern, this.rules) }
  }
}

/**
 * Makes a field state that holds an uploaded file, or a list of them if its default is `[]`.
 * @example @Upload({ accept: 'image/*', maxSize: '2 MB' }) photo: UploadedFile | null = null
 * @example @Upload({ at: '*.receipt', accept: '.pdf' }) expenses: Expense[] = []
 */
export const Upload = defineAttribute(UploadAttribute, 'property')

/** The rules of each path that takes files. */
export const uploadPatternsOf = perClass(
  (definition) =>
    new Map(definition.attributes(UploadAttribute).map(({ pattern, rules }) => [pattern, rules])),
)

export const rulesOf = (definition: Definition | undefined, field: string): FileRules | undefined =>
  definition && uploadPatternsOf(definition).get(field)
