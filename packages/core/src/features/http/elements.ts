import { LiVueError } from '../../kernel/errors.js'
import type { Runtime } from '../../kernel/runtime.js'

export interface ElementPatch {
  html: string
  selector?: string
  mode?: string
  useViewTransition?: boolean
  focusScroll?: boolean
  settle?: number
  limit?: number
  scroll?: string
  show?: string
}

export async function patchElements(_runtime: Runtime, _patch: ElementPatch): Promise<void> {
  throw new LiVueError('patch.unsupported', 'This build cannot apply element patches.')
}
