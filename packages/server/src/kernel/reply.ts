import type { Held, Reply } from '../../../protocol/src/wire.js'
import { factorySource, type SplitTemplate } from '../view/compile/split.js'
import { Differ } from '../view/render/chunks.js'
import type { Rendered } from './render.js'

/** Builds replies, and gathers the templates that they use. */
export class Packer {
  readonly templates = new Map<string, SplitTemplate>()

  /** `columns`: the runtime reads lists by column. */
  constructor(readonly columns = false) {}

  pack({ run, snapshot, view, templates, children }: Rendered, heldChunks?: string[]): Reply {
    const reply: Reply = { snapshot, ...run.effects }
    if (view) {
      const differ = new Differ({ chunks: heldChunks, columns: this.columns }, run.app.fingerprint)
      reply.view = differ.cut(view)
      for (const id of differ.templates) this.templates.set(id, templates.get(id) as SplitTemplate)
    }
    if (children.size > 0)
      reply.children = Object.fromEntries([...children].map(([id, child]) => [id, this.pack(child)]))
    return reply
  }

  sources(dev: boolean, held: string[] = []): Record<string, string> {
    const sources: Record<string, string> = {}
    for (const [id, template] of this.templates)
      if (!held.includes(id)) sources[id] = factorySource(template, dev)
    return sources
  }
}

/** The reply to an update, without the chunks and templates that the browser already has. */
export function toReply(rendered: Rendered, held: Held = {}): Reply {
  const packer = new Packer(held.columns)
  const reply = packer.pack(rendered, held.chunks)
  const templates = packer.sources(rendered.run.app.dev, held.templates)
  if (Object.keys(templates).length > 0) reply.templates = templates
  return reply
}
