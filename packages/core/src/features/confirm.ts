import type { Runtime } from '../kernel/types.js'
import { currentOrigin } from '../support/call-origin.js'
import { own } from '../../../protocol/src/values.js'
import { DEFAULT_QUESTION, type ConfirmQuestion } from '../../../protocol/src/wire/confirm.js'

type Answer = boolean | Promise<boolean>
type Dialog = (message: string, question: ConfirmQuestion) => Answer

declare module '../kernel/api.js' {
  interface LiVueApi {
    /**
     * Replaces the browser's confirm dialog. `null` brings it back.
     * @example LiVue.setConfirmHandler(({ title, message }) => myDialog.ask(title, message))
     */
    setConfirmHandler(handler: ((question: ConfirmQuestion) => Answer) | null): void
    /** The same, for a handler that takes the message first. */
    configureConfirm(handler: Dialog | null): void
    /** The handler in use, in the form that `configureConfirm` takes. */
    getConfirmConfig(): Dialog
  }
}

const nativeDialog: Dialog = (message, { title }) =>
  window.confirm(title ? `${title}\n\n${message}` : message)

/** Resolves to whether the user agreed. A dialog that fails is reported, and counts as a no. */
export async function askToConfirm(runtime: Runtime, given: Partial<ConfirmQuestion>): Promise<boolean> {
  const question = { ...DEFAULT_QUESTION, ...given }
  question.message ||= DEFAULT_QUESTION.message
  try {
    return Boolean(await runtime.api.getConfirmConfig()(question.message, question))
  } catch (error) {
    runtime.report(error)
    return false
  }
}

export function confirm(runtime: Runtime): void {
  const { api } = runtime
  let dialog: Dialog | null
  api.configureConfirm = (handler) => void (dialog = handler)
  api.setConfirmHandler = (handler) => void (dialog = handler && ((_, question) => handler(question)))
  api.getConfirmConfig = () => dialog ?? nativeDialog

  runtime.steps.call.wrap(async (call, next) => {
    const question = own(call.component.memo.value.confirms, call.method ?? '')
    // The event is over by the time the user answers.
    if (question) call.origin ??= currentOrigin(runtime)
    return !question || (await askToConfirm(runtime, question)) ? next() : undefined
  })
}
