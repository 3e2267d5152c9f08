import { parseBytes } from '../../../../protocol/src/bytes.js'
import { LiVueError } from '../../errors.js'
import { extensionOf } from '../temporary-files/file-name.js'
import { KINDS, UNKNOWN_KIND, kindOfName, type Kind } from '../temporary-files/kinds.js'

export interface UploadOptions {
  /** As in an input's `accept`: `'image/*, .pdf, text/csv'`. A file's name and its content must both fit. */
  accept?: string | readonly string[]
  /** For each file: bytes, or a size such as `'2 MB'`. */
  maxSize?: number | string
  /** For a field that holds a list. */
  maxFiles?: number
}

/** Kinds that a browser runs scripts in. A wildcard never covers them. */
const isActive = ({ type }: Kind): boolean => /^text\/html$|[/+]xml$/.test(type)

function covers(pattern: string, kind: Kind): boolean {
  if (pattern.startsWith('.')) return kind.extensions.includes(extensionOf(`name${pattern}`))
  const types = [kind.type, ...(kind.aliases ?? [])]
  return pattern.endsWith('/*')
    ? types.some((type) => type.startsWith(pattern.slice(0, -1))) && !isActive(kind)
    : types.includes(pattern)
}

/** The digits that end `Scan 2030.05.06` are no extension, unless the rules list them. */
const hasExtension = (name: string): boolean => /\D/.test(extensionOf(name))

function refuse(problem: string): never {
  throw new LiVueError('attribute.invalid', `An upload rule ${problem}`)
}

/** What a field takes. */
export class FileRules {
  readonly accept: string[]
  readonly maxSize: number
  readonly maxFiles: number

  constructor(options: UploadOptions = {}) {
    const { accept = [], maxSize, maxFiles = Infinity, ...others } = options
    if (typeof options !== 'object' || Object.keys(others).length > 0)
      refuse(`takes accept, maxSize and maxFiles, as in @Upload({ accept: 'image/*', maxSize: '2 MB' }).`)
    this.accept = [accept].flat().flatMap((list) => list.toLowerCase().match(/[^\s,]+/g) ?? [])
    this.maxSize = maxSize === undefined ? Infinity : parseBytes(maxSize)
    this.maxFiles = maxFiles
    if (!(this.maxSize > 0))
      refuse(`cannot read the maxSize "${maxSize}". Give bytes, or a size such as "2 MB".`)
    if (!(maxFiles >= 1)) refuse(`needs a maxFiles of 1 or more, and has ${maxFiles}.`)
    for (const pattern of this.accept) {
      if (/^(\.[a-z\d]+)+$/.test(pattern) || KINDS.some((kind) => covers(pattern, kind))) continue
      refuse(
        `does not know the type "${pattern}". Name such files by their extension, with its dot, as in ".psd".`,
      )
    }
  }

  #takes(kind: Kind | undefined): boolean {
    return kind !== undefined && this.accept.some((pattern) => covers(pattern, kind))
  }

  #lists(name: string): boolean {
    return this.accept.some((pattern) => pattern.startsWith('.') && name.toLowerCase().endsWith(pattern))
  }

  /** A name with no extension, such as the `blob` of a canvas or a recorder, leaves it to the content. */
  takesName(name: string): boolean {
    return (
      this.accept.length === 0 || !hasExtension(name) || this.#lists(name) || this.#takes(kindOfName(name))
    )
  }

  /** Content cannot be checked against an extension that is not known here. */
  takesContent(name: string, content: Kind): boolean {
    return this.accept.length === 0 || this.#takes(content) || (this.#lists(name) && !kindOfName(name))
  }

  /** Both checks, for a file whose content has been found to be of this type. */
  takes(name: string, type: string): boolean {
    const content = KINDS.find((kind) => kind.type === type) ?? UNKNOWN_KIND
    return this.takesName(name) && this.takesContent(name, content)
  }

  /** The sender's extension is kept only if it matches the content or the rules list it. */
  extensionFor(name: string, content: Kind): string {
    const named = kindOfName(name)
    if (!named && this.#lists(name)) return extensionOf(name)
    if (isActive(content) && !this.#takes(content)) return 'txt'
    return named === content ? extensionOf(name) : (content.extensions[0] as string)
  }
}
