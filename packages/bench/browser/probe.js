// Loaded first in every page, so that all the libraries are timed by the same code.

let repliedAt = 0
window.traffic = 0
const { text } = Response.prototype
Response.prototype.text = async function () {
  const body = await text.call(this)
  window.traffic += body.length
  repliedAt = performance.now()
  return body
}
const { fetch } = window
window.fetch = (url, init) => {
  window.traffic += init?.body?.length ?? 0
  return fetch(url, init)
}

window.readTable = () =>
  [...document.querySelectorAll('tr')].map((row) => `${row.className}|${row.textContent}`).join()

/** Drains the microtask queue, so that work a library defers to promises is timed too. */
async function drain() {
  for (let turn = 0; turn < 50; turn++) await Promise.resolve()
}

window.measure = async (change) => {
  window.change = change
  window.traffic = 0
  const changed = new Promise((resolve) => {
    const observer = new MutationObserver(() => resolve(observer.disconnect()))
    observer.observe(document.body, { subtree: true, childList: true, characterData: true, attributes: true })
  })
  const clickedAt = performance.now()
  document.getElementById('go').click()
  await changed
  await drain()
  const updatedAt = performance.now()
  document.body.getBoundingClientRect()
  const laidOutAt = performance.now()
  return {
    script: updatedAt - repliedAt,
    layout: laidOutAt - repliedAt,
    click: updatedAt - clickedAt,
    clickToLayout: laidOutAt - clickedAt,
    bytes: window.traffic,
  }
}

/** Ticks a checkbox, and returns the script time until the count of ticked ones is on show. */
window.tick = async (index) => {
  const box = document.querySelectorAll('input')[index]
  const clickedAt = performance.now()
  box.click()
  await drain()
  const time = performance.now() - clickedAt
  if (Number(document.querySelector('output').textContent) !== document.querySelectorAll(':checked').length)
    throw new Error('The count of ticked checkboxes is wrong.')
  return time
}

// Start-up time is the sum of the intervals from `begin` to `end`. It excludes loading and parsing any library.
let begunAt = 0
window.startUp = 0
window.begin = () => (begunAt = performance.now())
window.end = () => (window.startUp += performance.now() - begunAt)
addEventListener('livue:init', window.begin)
addEventListener('livue:started', () => {
  window.end()
  window.startedAt = performance.now()
  // A page that starts before its rows are laid out still has that to do before it can take a click.
  requestAnimationFrame(() => {
    setTimeout(() => {
      window.interactiveAt = performance.now()
      window.hasStarted = true
    })
  })
})
