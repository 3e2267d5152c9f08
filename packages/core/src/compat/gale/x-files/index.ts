import { formatBytes } from '../../../../../protocol/src/bytes.js'
import type { Runtime } from '../../../kernel/runtime.js'
import { scopesOf } from '../magics/state.js'
import { lazyDirective } from '../../../support/lazy-directive.js'

/** The magics of a component with no file input. An input gives working ones to its region and those round it. */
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
export function xFiles(runtime: Runtime): void {
  for (const [name, value] of Object.entries(IDLE))
    runtime.magics.set(
      name,
      (component) => scopesOf(component).find(({ provided }) => name in provided)?.provided[name] ?? value,
    )
  lazyDirective(runtime, 'files', () => import('./picker.js'))
}
