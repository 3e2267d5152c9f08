import { expect, test, whenStarted } from '../support/browser.js'
import { usePlayground } from './process.js'

const playground = usePlayground()

test.for([
  ['events', ['Buy tea', 'Buy bread'], 'Tea, Rye bread'],
  ['call-modes', ['Like', 'Render'], 'The last render saw 1 likes.'],
  ['browser-code', ['Shout', 'Save'], 'Saved: BACK IN FIVE MINUTES'],
  ['confirm', ['Delete all', /^Delete$/], 'Drafts: 0'],
  ['transition', ['Next'], 'Warm the pot.'],
  ['composables', ['Warmer'], '20 °C, or 68 °F'],
  ['props-and-models', ['One more', 'Get a quote'], '€240'],
  ['islands', ['Island'], /Hello from the parent.*Island: 1 Nothing is provided here/s],
  ['lazy', [], /top shelf is open.*Opening the bottom shelf/s],
  ['live', ['Kyoto'], /Watching: 1 · Live.*Kyoto: 1.*The last vote was for Kyoto/s],
  ['other-code', ['Translate', 'Hide a row', 'Add an apple'], /holds 4 items.*bread.*Apple 1/is],
  ['stores', ['Sync'], 'Another app, at 16 px.'],
  ['tab-sync', ['Score'], 'Points: 1'],
] as const)('the %s demo does what it says', async ([slug, buttons, text], { tabs }) => {
  const page = await tabs.newPage()
  await page.goto(`${playground.url}/gallery/${slug}`)
  await whenStarted(page)
  for (const name of buttons) await page.getByRole('button', { name }).click()
  await expect(page.locator('.live')).toContainText(text)
})
