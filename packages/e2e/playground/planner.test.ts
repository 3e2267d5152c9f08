import { expect, test, whenStarted } from '../support/browser.js'
import { add, newTrip, totals } from './planner.js'
import { barriersOn, usePlayground } from './process.js'

const playground = usePlayground()

test('cities are found as the user types, whatever the accents, and sorted by any column', async ({
  tabs,
}) => {
  const { page } = await newTrip(tabs, playground.url)
  const names = page.locator('tbody th')
  await page.getByLabel('Search cities').pressSequentially('sao paulo braz')
  await expect(names.first()).toHaveText('São Paulo')
  await expect(page).toHaveURL(/q=sao/)

  await page.getByLabel('Search cities').fill('liechtenstein')
  await expect(names.first()).toHaveText('Schaan')
  await page.getByRole('button', { name: 'City', exact: true }).click()
  await expect(names.first()).toHaveText('Balzers')
  await page.getByRole('button', { name: /^City/ }).click()
  await expect(names.first()).toHaveText('Vaduz')
  await expect(page).toHaveURL(/sort=name/)
  await page.getByRole('button', { name: /^City/ }).click()
  await expect(page).toHaveURL(/desc=/)
  await page.reload()
  await whenStarted(page)
  await expect(names.first()).toHaveText('Balzers')

  for (const query of ['Москва', '東京']) {
    await page.getByLabel('Search cities').fill(query)
    await expect(page.locator('.search .empty')).toContainText(
      `“${query}”. Cities are listed in Latin letters`,
    )
  }
  await page.getByLabel('Search cities').fill('"{{ 6*7 }}" <b>')
  await expect(page.locator('.search .empty')).toContainText('“"{{ 6*7 }}" <b>”')
})

test('stops keep their notes as they move, a message tells of each, and the trip survives a restart', async ({
  tabs,
  logged,
}) => {
  const { page, stops } = await newTrip(tabs, playground.url, 'Istanbul', 'Mumbai', 'Beijing')
  await expect(page.locator('.bar [role=status]')).toHaveText('Beijing added')

  await page.getByLabel('Note for Mumbai').fill('Ferry to Elephanta')
  await page.getByLabel('Nights in Mumbai').fill('5')
  await page.keyboard.press('Enter')
  await expect(totals(page).nth(1)).toHaveText('9')
  await page.getByLabel('Move Mumbai earlier').click()
  await expect(stops).toHaveText(['Mumbai', 'Istanbul', 'Beijing'])
  await expect(page.locator('.stops li').first().getByLabel('Note for Mumbai')).toHaveValue(
    'Ferry to Elephanta',
  )

  await playground.restart()
  await page.getByLabel('Remove Istanbul').click()
  await expect(stops).toHaveText(['Mumbai', 'Beijing'])
  await page.reload()
  await expect(stops).toHaveText(['Mumbai', 'Beijing'])
  await expect(page.getByLabel('Note for Mumbai')).toHaveValue('Ferry to Elephanta')
  await expect(page.getByLabel('Nights in Mumbai')).toHaveValue('5')
  // The browser logs the event stream that the restart has cut, and its attempts to reconnect.
  expect(logged.splice(0).filter((line) => !line.includes('net::ERR_'))).toEqual([])
})

test('the teleported dialog renames and deletes a trip by keyboard alone', async ({ tabs }) => {
  const { page } = await newTrip(tabs, playground.url)
  const { keyboard } = page
  const settings = page.getByRole('button', { name: 'Settings' })
  const dialog = page.locator('body > dialog')
  for (let stop = 0; stop < 7; stop++) await keyboard.press('Tab')
  await expect(settings).toBeFocused()

  await keyboard.press('Enter')
  await keyboard.press('ControlOrMeta+a')
  await keyboard.press('Delete')
  await keyboard.press('Enter')
  await expect(dialog.getByRole('alert')).toContainText('required')
  await keyboard.type('Silk Road')
  await keyboard.press('Enter')
  await expect(page.locator('h1')).toHaveText('Silk Road')
  await expect(page).toHaveTitle('Silk Road · LiVue')
  await expect(dialog).toBeHidden()
  await expect(settings).toBeFocused()

  page.once('dialog', (question) => void question.accept())
  for (const key of ['Enter', 'Tab', 'Enter']) await keyboard.press(key)
  await expect(page.locator('.bar [role=status]')).toHaveText('Trip deleted')
  await expect(page.locator('h1')).not.toHaveText('Silk Road')
  await expect(page.getByRole('link', { name: 'Silk Road' })).toHaveCount(0)
})

test('the planner and its dialog have no serious barrier', async ({ tabs }) => {
  const { page } = await newTrip(tabs, playground.url, 'Istanbul', 'Mumbai')
  await page.getByLabel('Remove Istanbul').click()
  await expect(page.getByText('Istanbul removed')).toBeAttached()
  await expect(page.getByText('Istanbul removed')).toBeHidden()
  expect(await barriersOn(page)).toEqual([])
  await page.getByRole('button', { name: 'Find a city' }).click()
  expect(await barriersOn(page)).toEqual([])
  await page.getByRole('button', { name: 'Stops' }).click()
  await page.getByRole('button', { name: 'Settings' }).click()
  expect(await barriersOn(page)).toEqual([])
})

test('a removed stop comes back in its place with its note, and the focus stays on the button', async ({
  tabs,
}) => {
  const { page, stops } = await newTrip(tabs, playground.url, 'Istanbul', 'Mumbai', 'Beijing')
  await page.getByLabel('Note for Mumbai').fill('Ferry')
  await page.getByLabel('Remove Mumbai').press('Enter')
  await expect(stops).toHaveText(['Istanbul', 'Beijing'])
  await expect(totals(page).first()).toHaveText('2')
  await expect(page.getByLabel('Undo removing Mumbai')).toBeFocused()
  await page.keyboard.press('Enter')
  await expect(stops).toHaveText(['Istanbul', 'Mumbai', 'Beijing'])
  await expect(page.getByLabel('Remove Mumbai')).toBeFocused()
  await expect(page.getByLabel('Note for Mumbai')).toHaveValue('Ferry')
})

test('the focus stays on the arrows and on the last "Show more"', async ({ tabs }) => {
  const { page, stops } = await newTrip(tabs, playground.url, 'Istanbul', 'Mumbai')
  for (const [label, order] of [
    ['Move Mumbai earlier', ['Mumbai', 'Istanbul']],
    ['Move Mumbai later', ['Istanbul', 'Mumbai']],
  ] as const) {
    await page.getByLabel(label).press('Enter')
    await expect(stops).toHaveText(order)
    await expect(page.getByLabel(label)).toBeFocused()
  }
  await page.getByLabel('Search cities').fill('springfield')
  await expect(page.locator('tbody th').first()).toHaveText('Springfield MO')
  await page.getByRole('button', { name: 'Show more' }).press('Enter')
  await expect(page.getByRole('button', { name: 'No more cities' })).toBeFocused()
})

test('a double click acts once', async ({ tabs }) => {
  const { page, stops } = await newTrip(tabs, playground.url, 'Istanbul', 'Mumbai')
  /** The second click comes after the reply to the first, as it does on a quick network. */
  async function doubleClick(label: string, between: string[]) {
    await page.getByLabel(label).click()
    await expect(stops).toHaveText(between)
    await page.mouse.down({ clickCount: 2 })
    await page.mouse.up({ clickCount: 2 })
  }
  await doubleClick('Add Beijing', ['Istanbul', 'Mumbai', 'Beijing'])
  await doubleClick('Remove Istanbul', ['Mumbai', 'Beijing'])
  await page.getByLabel('Add Beijing').press('Enter')
  await expect(page.getByText('Beijing is already the last stop')).toBeVisible()
  await expect(stops).toHaveText(['Mumbai', 'Beijing'])

  const questions: string[] = []
  page.on('dialog', (question) => void question.dismiss().then(() => questions.push(question.message())))
  await page.getByRole('button', { name: 'Settings' }).click()
  await page.getByRole('button', { name: 'Delete trip' }).dblclick()
  await expect.poll(() => questions[0]).toContain('Delete this trip')
  await page.reload()
  await expect(stops).toHaveText(['Mumbai', 'Beijing'])
})

test('no part of a refused value is saved, and it does not hold up the other field', async ({ tabs }) => {
  const { page } = await newTrip(tabs, playground.url, 'Mumbai')
  const [nights, note] = [page.getByLabel('Nights in Mumbai'), page.getByLabel('Note for Mumbai')]
  const save = (text: string) => page.waitForResponse((reply) => !!reply.request().postData()?.includes(text))
  await nights.selectText()
  await nights.pressSequentially('400', { delay: 200 })
  await Promise.all([save('Ferry'), note.fill('Ferry')])
  await expect(page.locator('.stops .error')).toHaveText('Not saved: enter 0 to 365 nights.')
  await expect(nights).toHaveValue('400')
  await page.reload()
  await whenStarted(page)
  await expect(nights).toHaveValue('2')
  await expect(note).toHaveValue('Ferry')

  await note.fill('x'.repeat(201))
  await nights.press('ArrowUp')
  await expect(totals(page).nth(1)).toHaveText('3')
  await expect(page.locator('.stops .error')).toContainText('200 characters')
  await Promise.all([save('"note":""'), note.clear()])
  await expect(page.locator('.stops .error')).toHaveCount(0)
  await page.reload()
  await expect(note).toHaveValue('')
})

test('on a phone, Add moves nothing, its message covers no control, and targets are 44 px', async ({
  tabs,
}) => {
  const { page } = await newTrip(tabs, playground.url)
  await page.setViewportSize({ width: 360, height: 740 })
  const boxes = (selector: string) =>
    page
      .locator(selector)
      .filter({ visible: true })
      .evaluateAll((all) => all.map((one) => one.getBoundingClientRect().toJSON() as DOMRect))
  const controls = () => boxes('main :is(button, input, a)')

  await page.getByRole('button', { name: 'Find a city' }).click()
  const before = await controls()
  await add(page, 'Istanbul')
  expect(await controls()).toEqual(before)
  const [message] = await boxes('.bar [role=status]')
  const isCovered = ({ left, right, top, bottom }: DOMRect) =>
    left < message!.right && right > message!.left && top < message!.bottom && bottom > message!.top
  expect(before.filter(isCovered)).toEqual([])

  await page.getByRole('button', { name: 'Stops (1)' }).click()
  await expect(page.getByLabel('Remove Istanbul')).toBeVisible()
  expect(
    [...before, ...(await controls())].filter(({ width, height }) => Math.min(width, height) < 44),
  ).toEqual([])
})

test('the counter demo adds decimals as a person would', async ({ tabs }) => {
  const page = await tabs.newPage()
  await page.goto(`${playground.url}/gallery/counter`)
  await whenStarted(page)
  for (const [step, total] of [
    ['0.1', '0.1'],
    ['0.2', '0.3'],
    ['4.1', '4.4'],
  ] as const) {
    await page.getByLabel('Step').fill(step)
    await page.getByRole('button', { name: `Add ${step}` }).click()
    await expect(page.locator('.live strong')).toHaveText(total)
  }
})

test('a new tab of the tab sync demo goes on from the score so far', async ({ tabs }) => {
  const pages = []
  for (const points of ['1', '2', '3']) {
    const page = await tabs.newPage()
    pages.push(page)
    await page.goto(`${playground.url}/gallery/tab-sync`)
    await whenStarted(page)
    await page.getByRole('button', { name: 'Score' }).click()
    for (const each of pages) await expect(each.locator('.live strong')).toHaveText(points)
  }
})
