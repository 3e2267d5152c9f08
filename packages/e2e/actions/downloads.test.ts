import { text } from 'node:stream/consumers'
import type { Download } from '@playwright/test'
import { Action, Component, State, html } from 'livue/server'
import { memoryStorage } from '../../server/src/test-support/files.js'
import { expect, test } from '../support/browser.js'

class Exporter extends Component {
  @State() count = 0
  @Action() offer(...names: string[]) {
    for (const name of names) this.download(['<script>', 'é'], name)
    this.count++
  }
  render() {
    return html`<p>${this.count}</p>`
  }
}

test.for([
  ['Übersicht 报告 تقرير 🙂.csv', 'Übersicht 报告 تقرير 🙂.csv'],
  ['../a"b\r\nSet-Cookie: c.html', '_a_bSet-Cookie_ c.html'],
] as const)(
  'a download named %j is saved, and the page stays and updates',
  async ([name, saved], { open }) => {
    const { page } = await open(Exporter, { files: { storage: memoryStorage() } })
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.evaluate(`LiVue.first().call('offer', ${JSON.stringify(name)})`),
    ])
    expect([download.suggestedFilename(), await text(await download.createReadStream())]).toEqual([
      saved,
      '<script>é',
    ])
    await expect(page.locator('p')).toHaveText('1')
  },
)

test('one action can offer several files, and a later reply does not repeat them', async ({ open }) => {
  const { page } = await open(Exporter, { files: { storage: memoryStorage() } })
  const downloads: Download[] = []
  page.on('download', (download) => downloads.push(download))
  await page.evaluate(`LiVue.first().call('offer', 'a.txt', 'b.txt')`)
  await page.evaluate(`LiVue.first().call('offer', 'c.txt')`)
  await expect
    .poll(() => downloads.map((download) => download.suggestedFilename()).sort())
    .toEqual(['a.txt', 'b.txt', 'c.txt'])
})
