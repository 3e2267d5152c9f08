import { afterEach, expect, test, vi } from 'vitest'
import { Action, Component, State, html } from '../../index.js'
import { mount, renderPage } from '../../test-support/client.js'
import { applyChecks } from './apply-checks.js'
import { checksFrom } from './checks.js'
import { momentOf } from './rules/moments.js'
import { perform } from './steps.js'

afterEach(() => void vi.useRealTimers())

/** What the rules give back for a value, or false if they refuse it. */
function judge(rules, value, field = 'value', others = {}) {
  const { errors, values } = perform(
    applyChecks(checksFrom({ [field]: rules }), { ...others, [field]: value }),
  )
  return Object.keys(errors).length === 0 && values[0].value
}

test.each([
  ['email', 'ann@x.co\u00a0', 'ann@x.co'],
  ['email', '\u202aann＠x.\u200bco\u202c', 'ann@x.co'],
  ['email', "o'neil+a@my-shop.co", "o'neil+a@my-shop.co"],
  ['email', 'a[b@x.co', false],
  ['email', 'a@-x.co', false],
  ['email', 'a@x-.co', false],
  ['email', 'a@1.23', false],
  ['url', ' https://x.co/a\n', 'https://x.co/a'],
  ['digits:5', '12345 ', '12345'],
  ['digits:5', '٠١٢٣٤', '01234'],
  ['digits:5', '12 345', false],
  ['required|min:3', 'a  ', false],
  ['required', '\u200b\u200e', false],
  ['max:3', 'Zoe\u0308', 'Zoë'],
  ['in:a,b', 'a ', 'a'],
  ['not_in:admin', 'admin\u200b', false],
  ['alpha', 'علی\u200cرضا', 'علی\u200cرضا'],
  ['alpha', 'ad\u200cmin', false],
  ['numeric|max:2', '1,5', '1.5'],
  ['numeric', '1,000', false],
  ['decimal:2', '1.234,50', '1234.50'],
  ['integer', '−٥', '-5'],
  ['integer', '9223372036854775807', '9223372036854775807'],
  ['integer', '9'.repeat(20), false],
  ['integer', 2 ** 60, false],
  ['date', '２０３０-05-06 ', '2030-05-06'],
  ['verbatim|min:3', 'a  ', 'a  '],
  [(text) => text !== ' a' && 'Changed.', ' a', ' a'],
])('%s and %j', (rules, value, expected) => expect(judge(rules, value)).toBe(expected))

test.each(['password', 'newPassword', 'password_confirmation', 'userPass', 'apiSecret'])(
  '%s is never changed',
  (field) => {
    expect(judge('required|min:4', ' e\u0308 ', field)).toBe(' e\u0308 ')
  },
)

test('a confirmation is compared in the form of its field', () => {
  expect(judge('email|confirmed', 'a@x.co ', 'email', { emailConfirmation: ' a@x.co' })).toBe('a@x.co')
  expect(judge('confirmed', 'a ', 'clave', { claveConfirmation: 'a ' })).toBe('a ')
  expect(judge('confirmed', 'a ', 'password', { passwordConfirmation: 'a' })).toBe(false)
  expect(judge('required', 'a ', 'passport')).toBe('a')
})

test.each([
  ['-18 years', '2012-01-31T12:00'],
  ['18 years ago', '2012-01-31T12:00'],
  ['+1 week', '2030-02-07T12:00'],
  ['+1 month', '2030-03-03T12:00'],
  ['Today +1 day -2 hours', '2030-01-31T22:00'],
  ['next year', '2031-01-31T12:00'],
  ['next Monday', '2030-02-04T00:00'],
  ['last day of next month', '2030-02-28T12:00'],
  ['2030-05-06 +3 days', '2030-05-09T00:00'],
])('the date "%s"', (text, expected) => {
  vi.useFakeTimers({ now: new Date('2030-01-31T12:00Z') })
  expect(new Date(momentOf(text)!).toJSON()).toContain(expected)
})

test.each([
  ['before:18 yeers', /-18 years/],
  ['after:2030-02-31', /takes a date/],
  ['after:01/02/2030', /takes a date/],
  ['not_regex:/\\Aadmin/', /Write \^/],
  ['regex:/a\\z/', /Write \$/],
  ['regex:/[[:alpha:]]/', /List the characters/],
  ['regex:/\\p{L}/', /u flag/],
  ['regex:/\\x{e9}/', /u flag/],
])('%s throws when it is read', (rule, message) => expect(() => checksFrom(rule)).toThrow(message))

test.each(['regex:/^\\p{L}+$/u', 'regex:/\\\\A\\d{2}\\x41[[\\]][^]/', 'after:stays.*.from', 'after:monday'])(
  '%s is read',
  (rule) => expect(checksFrom(rule)).toHaveLength(1),
)

class Order extends Component {
  @State() count = 0
  @State() name = ''
  @Action() check(rules, data) {
    return this.validate(rules, { data })
  }
  render() {
    return html`<p>${this.count}</p>`
  }
}

test('validate() returns the tidied text, and throws for a date that names nothing', async () => {
  const tab = await mount(Order)
  const given = { born: '2000-01-01 ' }
  expect((await tab.call('check', { born: 'before:-18 years' }, given)).jsonResult).toEqual({
    born: '2000-01-01',
  })
  await tab.call('check', { born: 'before:tomorow' }, given)
  expect(String(tab.errors[0])).toMatch(/"tomorow", which is neither a date nor a field/)
})

test('a prop given as text is converted, and one that does not fit stays text with a warning', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  class Counter extends Component {
    @State() count = 0
    @State() isOpen = true
    @State() code = ''
    render() {
      return html`<p>${this.count + 1} ${typeof this.isOpen} ${this.code}</p>`
    }
  }
  const view = html`<livue:counter count="10" is-open="false" code="007" /><livue:counter count="ten" />`
  const { body } = await renderPage(view, { components: { counter: Counter } })
  expect(body).toBe('<p>11 boolean 007</p><p>ten1 boolean </p>')
  expect(warn.mock.calls).toEqual([[expect.stringContaining('The prop "count"')]])
  warn.mockRestore()
})
