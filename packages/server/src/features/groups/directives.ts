import type { Feature } from '../../kernel/app.js'
import { navigation } from '../navigation.js'
import { redirect } from '../redirect.js'

export const directives: Feature[] = [redirect, navigation]
