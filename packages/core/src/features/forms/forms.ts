import type { Feature, Runtime } from '../../kernel/types.js'
import { controls } from '../controls.js'
import { model } from '../model/index.js'
import { restoredInput } from '../restored-input.js'
import { unsaved } from '../unsaved/index.js'
import { focusInvalid } from './focus-invalid.js'
import { viewFeaturesOf } from '../view-features/state.js'
import { rowErrors } from './row-errors.js'

/** The features that only forms need, in the order they attach. Components may have started by then. */
export const formFeatures: Feature[] = [model, restoredInput, unsaved, controls, rowErrors, focusInvalid]

/** Attaches the form features. Safe to call again. */
export function installForms(runtime: Runtime): void {
  const { installed } = viewFeaturesOf(runtime)
  if (installed.has('forms')) return
  installed.add('forms')
  for (const feature of formFeatures) feature(runtime)
}
