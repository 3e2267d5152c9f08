import { expect, test } from 'vitest'
import { testComponent } from '../../entries/testing/index.js'
import { Action, Component, Upload, html } from '../../index.js'

class Claim extends Component {
  @Upload({ at: '*.receipt', accept: '.txt', maxSize: 10 })
  @Upload({ at: '*.extras', maxFiles: 2 })
  rows = [{ receipt: null }, { receipt: null }]
  @Upload({ at: 'logo' }) form = { title: '', logo: null }
  @Action() read() {
    const files = [...this.rows.flatMap(({ receipt, extras = [] }) => [receipt, ...extras]), this.form.logo]
    return Promise.all(files.map((file) => file?.text() ?? null))
  }
  render() {
    return html`<p></p>`
  }
}

const file = (text, name = 'note.txt') => new File([text], name)

test('a nested path and a row hold a file or a list, under their own rules', async () => {
  const claim = await testComponent(Claim)
  await claim.upload('rows.1.receipt', file('bus'))
  await claim.upload('rows.0.extras', [file('one'), file('two')])
  await claim.upload('form.logo', file('logo'))
  await claim.set('form.title', 'Trip')
  await claim.set('rows', claim.state.rows.toReversed())
  expect(await claim.call('read')).toEqual(['bus', null, 'one', 'two', 'logo'])
  await expect(claim.upload('rows.0.receipt', file('far too long a text'))).rejects.toThrow(/larger than/)
  await expect(claim.upload('form.title', file('x'))).rejects.toThrow(/takes no files/)
})

test('a file cannot be moved to a path with other rules, and a copied row does not copy it', async () => {
  const claim = await testComponent(Claim)
  await claim.upload('rows.0.extras', [file('far too long a text')])
  await claim.upload('rows.0.receipt', file('bus'))
  const [first] = claim.state.rows
  for (const path of ['rows.1.receipt', 'form.logo'])
    await expect(claim.set(path, first.extras[0])).rejects.toMatchObject({ code: 'request.upload' })
  await claim.set('rows.1', first)
  expect(await claim.call('read')).toEqual(['bus', 'far too long a text', null, null])
})

test.each(['', 'a..b', 'rows[0]', 3])('refuses the path %j', (at) => {
  expect(() => {
    class Wrong extends Claim {
      @Upload({ at }) other = []
    }
    return Wrong
  }).toThrow(/needs a path/)
})
