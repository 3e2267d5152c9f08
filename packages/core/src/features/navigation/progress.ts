import { prefersLessMotion } from '../../kernel/dom/browser.js'
import type { Runtime } from '../../kernel/types.js'
import { navigationOf } from './state.js'

/** Milliseconds before the bar shows, so that quick requests do not flash it. */
const DELAY = 150

/** Shows a bar along the top of the window while `work` is slow to end. */
export function showProgress(runtime: Runtime, work: Promise<unknown>): void {
  const { showProgressBar, progressBarColor } = runtime.api.getNavigationConfig()
  if (!showProgressBar) return
  const { progress } = navigationOf(runtime)
  let isSlow = false
  const timer = setTimeout(() => {
    isSlow = true
    if (progress.slowCount++ > 0) return
    const bar = (progress.bar = document.createElement('div'))
    bar.setAttribute('data-livue-progress', '')
    bar.setAttribute('aria-hidden', 'true')
    // A Content Security Policy blocks the `style` attribute, but not the `style` property.
    bar.style.cssText = `position:fixed;inset:0 auto auto 0;z-index:2147483647;width:90%;height:3px;pointer-events:none;background:var(--livue-progress-color,${progressBarColor})`
    document.documentElement.append(bar)
    if (!prefersLessMotion())
      bar.animate({ width: ['10%', '90%'] }, { duration: 10_000, easing: 'cubic-bezier(0,.8,.2,1)' })
  }, DELAY)
  const end = (): void => {
    clearTimeout(timer)
    if (isSlow && --progress.slowCount === 0) progress.bar?.remove()
  }
  work.then(end, end)
}
