import type { Feature } from '../../kernel/types.js'
import { unsaved } from '../unsaved/index.js'
import { earlyEditing } from './early-editing.js'
import { focusInvalid } from './focus-invalid.js'
import { rowErrors } from './row-errors.js'

/** The form features that `v-model` can do without. In `livue.js`, `form-aids-on-demand.ts` replaces this file. */
export const formAids: Feature[] = [unsaved, rowErrors, focusInvalid, earlyEditing]
