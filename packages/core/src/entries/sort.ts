// livue.sort.js, which `livue.js` loads on demand. The two meet on its script element, and need no global.
import { sortDirectives } from '../features/sort/directives.js'

Object.assign(document.currentScript as HTMLScriptElement, { code: { sortDirectives } })
