import type { Runtime } from '../../kernel/types.js'

/** Our names for the package's options. */
const SETTINGS: Record<string, string | undefined> = {
  color: 'progressBarColor',
  showOnRequest: 'showProgressOnRequest',
}

/** `LiVue.progress`, on the bar that visits use. It shows until each `start` has had its `done`. */
export function progressApi(runtime: Runtime, lacks: (name: string) => void): object {
  const ends: (() => void)[] = []
  const unsupported = ['set', 'trickle', 'getStatus'].map(
    (name) => [name, () => lacks(`progress.${name}`)] as const,
  )
  return {
    ...Object.fromEntries(unsupported),
    start() {
      const work = new Promise<void>((end) => ends.push(end))
      void import('../../features/navigation/progress.js').then(({ showProgress }) =>
        showProgress(runtime, work),
      )
    },
    done: () => ends.pop()?.(),
    forceDone: () => ends.splice(0).forEach((end) => end()),
    isStarted: () => ends.length > 0,
    isRequestProgressEnabled: () => runtime.config.showProgressOnRequest === true,
    configure(options: object) {
      for (const [name, value] of Object.entries(options)) {
        const setting = SETTINGS[name]
        if (setting) runtime.api.configureNavigation({ [setting]: value })
        else lacks(`progress.configure({ ${name} })`)
      }
    },
  }
}
