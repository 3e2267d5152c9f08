import type { Cleanup } from '../../../protocol/src/hooks.js'

/** Calls back each time the element comes near the viewport. */
export function whenNear(element: Element, callback: () => void): Cleanup {
  const observer = new IntersectionObserver(
    (entries) => entries.some(({ isIntersecting }) => isIntersecting) && callback(),
    { rootMargin: '200px' },
  )
  observer.observe(element)
  return () => observer.disconnect()
}
