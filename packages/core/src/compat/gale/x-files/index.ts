import { formatBytes } from '../../../../../protocol/src/bytes.js'
import type { Runtime } from '../../../kernel/types.js'
import { scopesOf } from '../magics/state.js'
import { lazyDirective } from '../../../support/lazy-directive.js'

/** Defaults for a component with no file input. An `x-files` input overrides them for its region and the enclosing ones. */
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
