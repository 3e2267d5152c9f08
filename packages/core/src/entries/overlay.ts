// For a page that failed on the server, and so may have no runtime.
import { showOverlay } from '../features/development/overlay.js'
import { FAULT_MARK } from '../../../protocol/src/wire/development.js'

const script = document.currentScript as HTMLScriptElement
void showOverlay(script.src.replace(/\/runtime\/[^/]*\/[^/]*$/, ''), {
  message: script.getAttribute(FAULT_MARK) ?? '',
})
