import { formatBytes } from '../../shared/bytes.js'
import type { Runtime } from '../../kernel/runtime.js'
import { lazyDirective } from '../lazy-directive.js'

/** The magics of a component with no file input. An input gives its component working ones. */
const IDLE = {
  $file: () => null,
  $files: () => [],
  $filePreview: () => '',
  $clearFiles() {},
  $formatBytes: formatBytes,
  $uploading: false,
  $uploadProgress: 0,
  $uploadError: null,
}

/** `x-files` and the file magics. */
export function files(runtime: Runtime): void {
  for (const [name, value] of Object.entries(IDLE)) runtime.magics.set(name, () => value)
  lazyDirective(runtime, 'files', () => import('./picker.js'))
}
