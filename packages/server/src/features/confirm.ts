import '../../../protocol/src/wire/confirm.js'
import type { App } from '../kernel/app.js'
import { Attribute } from '../kernel/attribute.js'
import { checkOptions } from '../kernel/check-options.js'
import { defineAttribute } from '../kernel/decorator.js'
import { addClassMemo } from '../support/class-memo.js'

export interface ConfirmOptions {
  /** The default is "Are you sure?". */
  message?: string
  title?: string
  /** The labels of a custom dialog's buttons. The defaults are "Confirm" and "Cancel". */
  confirmText?: string
  cancelText?: string
}

class ConfirmAttribute extends Attribute {
  readonly question: ConfirmOptions

  constructor(message: string | ConfirmOptions = {}, options: Omit<ConfirmOptions, 'message'> = {}) {
    super()
    const known = ['message', 'title', 'confirmText', 'cancelText'] as const
    this.question =
      typeof message === 'string'
        ? { ...checkOptions<ConfirmOptions>('@Confirm()', options, known), message }
        : checkOptions('@Confirm()', message, known)
  }
}

/**
 * Asks the user before the browser calls this action. It guards against slips, and is no access check.
 * @example @Confirm({ message: 'Delete the trip?', confirmText: 'Delete' }) remove() { … }
 */
export const Confirm = defineAttribute(ConfirmAttribute, 'method')

export function confirm(app: App): void {
  addClassMemo(app, (definition) => {
    const entries = definition
      .attributes(ConfirmAttribute)
      .map(({ name, question }) => [name, question] as const)
    return entries.length > 0 ? { confirms: Object.fromEntries(entries) } : undefined
  })
}
