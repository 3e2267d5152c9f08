import { inEachEngine } from '../support/engines/index.js'
import { smokeCases } from './cases.js'

inEachEngine(smokeCases)
