import type { Feature } from '../../kernel/types.js'
import { controls } from '../controls.js'
import { model } from '../model/index.js'
import { restoredInput } from '../restored-input.js'
import { viewFeature } from '../view-features/state.js'
import { formAids } from './form-aids.js'

/** The features that only forms need, in the order they attach. Components may have started by then. */
export const formFeatures: Feature[] = [model, restoredInput, ...formAids, controls]

export const installForms = viewFeature('forms', (runtime) => {
  for (const feature of formFeatures) feature(runtime)
})
