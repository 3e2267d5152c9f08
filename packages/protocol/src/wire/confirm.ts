export interface ConfirmQuestion {
  message: string
  title?: string | null
  confirmText: string
  cancelText: string
}

export const DEFAULT_QUESTION: ConfirmQuestion = {
  message: 'Are you sure?',
  confirmText: 'Confirm',
  cancelText: 'Cancel',
}

declare module '../wire.js' {
  interface Memo {
    /** What to ask before each of these methods is called. Our server leaves out the defaults. */
    confirms?: Record<string, Partial<ConfirmQuestion>>
  }
}
