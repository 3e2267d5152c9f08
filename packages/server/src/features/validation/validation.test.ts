import { expect, test } from 'vitest'
import { z } from 'zod'
import { Action, Component, Guarded, State, Validate, ValidationError, html } from '../../index.js'
import { mount } from '../../test-support/client.js'

class Form extends Component {
  @Action() save() {
    return this.validate()
  }
  @Action() check(field: string) {
    return this.validateOnly(field)
  }
  render() {
    return html`<form></form>`
  }
}

class Contact extends Form {
  @Validate('required|min:3') fullName = ''
  @Validate('required|email') email = ''
  @State() isAdmin = false
}

const keysOf = (tab) => Object.keys(tab.memo.errors ?? {})

test('a failure ends the action and fills the messages; success gives only the fields that have rules', async () => {
  const tab = await mount(Contact)
  expect((await tab.call('save')).jsonResult).toBeUndefined()
  expect(tab.memo.errors).toEqual({
    fullName: ['The full name field is required.'],
    email: ['The email field is required.'],
  })
  await tab.set({ fullName: 'Ada', email: 'ada@example.org', isAdmin: true })
  expect((await tab.call('save')).jsonResult).toEqual({ fullName: 'Ada', email: 'ada@example.org' })
  expect(tab.memo.errors).toBeUndefined()
})

test('a message lasts until its own field is validated again', async () => {
  const tab = await mount(Contact)
  await tab.call('save')
  await tab.set({ fullName: 'Ada' })
  expect(keysOf(tab)).toEqual(['fullName', 'email'])
  expect((await tab.call('check', 'fullName')).jsonResult).toEqual({ fullName: 'Ada' })
  expect(keysOf(tab)).toEqual(['email'])
  await tab.send({ dismissed: ['email'] })
  expect(keysOf(tab)).toEqual([])
})

test('validateOnly in an updated hook checks each field as it arrives', async () => {
  class Live extends Contact {
    updated(field: string) {
      return this.validateOnly(field)
    }
  }
  const tab = await mount(Live)
  await tab.set({ email: 'no', isAdmin: true })
  expect(keysOf(tab)).toEqual(['email'])
  expect(tab.state.email).toBe('no')
})

test('wording comes from the call, then the attribute, then messages()', async () => {
  class Worded extends Form {
    @Validate('required', { message: 'Give :attribute.', as: 'a name' }) a = ''
    @Validate('min:3|email', { message: { min: ':Attribute needs :min.' } }) b = 'x'
    @Validate({ '*': 'integer' }) c = ['x']
    async messages() {
      return { required: 'Unused.', 'b.email': 'No address.', 'c.*.integer': 'Whole numbers.' }
    }
    @Action() strict() {
      return this.validate(undefined, { messages: { a: 'From the call.' } })
    }
  }
  const tab = await mount(Worded)
  await tab.call('save')
  expect(tab.memo.errors).toEqual({
    a: ['Give a name.'],
    b: ['B needs 3.', 'No address.'],
    'c.0': ['Whole numbers.'],
  })
  await tab.call('strict')
  expect(tab.memo.errors.a).toEqual(['From the call.'])
})

test('nested fields have messages by path, and keys without a rule are not returned', async () => {
  class Trip extends Form {
    @Validate({ city: 'required' }) address = { city: '', isVerified: false }
    @Validate({ '': 'max:3', '*.name': 'required|distinct', '*.to': 'after:stays.*.from' }) stays = []
  }
  const tab = await mount(Trip)
  const stay = (name, to) => ({ name, from: '2030-01-02', to, price: 0 })
  await tab.set({ stays: [stay('a', '2030-01-03'), stay('a', '2030-01-01'), stay('', '2030-01-03')] })
  await tab.call('save')
  expect(keysOf(tab)).toEqual(['address.city', 'stays.0.name', 'stays.1.name', 'stays.2.name', 'stays.1.to'])

  await tab.set({ stays: [stay('b', '2030-01-03'), stay('a', '2030-01-01')] })
  await tab.call('check', 'stays.*.name')
  expect(keysOf(tab)).toEqual(['address.city', 'stays.1.to'])
  await tab.set({ stays: [stay('a', '2030-01-03')], address: { city: 'Oslo', isVerified: true } })
  expect((await tab.call('save')).jsonResult).toEqual({
    address: { city: 'Oslo' },
    stays: [{ name: 'a', to: '2030-01-03' }],
  })
  expect(tab.state.address).toEqual({ city: 'Oslo', isVerified: true })
})

test('a schema gives its messages by path and its parsed value, and leaves the state as typed', async () => {
  class Profile extends Form {
    @Validate(z.object({ name: z.string().trim().min(2, 'Short.'), age: z.number().min(18, 'Young.') }))
    person = { name: '', age: 0 }
  }
  const tab = await mount(Profile)
  await tab.call('check', 'person.age')
  expect(tab.memo.errors).toEqual({ 'person.age': ['Young.'] })
  await tab.set({ person: { name: ' Ada ', age: '36', role: 'admin' } })
  expect((await tab.call('save')).jsonResult).toEqual({ person: { name: 'Ada', age: 36 } })
  expect(tab.state.person.name).toBe(' Ada ')
})

test('validate() takes rules, a schema for the whole state, or other data', async () => {
  class Ad extends Contact {
    @Action() byRules() {
      return this.validate({ isAdmin: 'declined' })
    }
    @Action() bySchema() {
      return this.validate(z.object({ email: z.email('Bad.') }))
    }
    @Action() search(term: string) {
      return this.validate({ term: 'required|min:2' }, { data: { term } })
    }
  }
  const tab = await mount(Ad)
  expect((await tab.call('byRules')).jsonResult).toEqual({ isAdmin: false })
  await tab.call('bySchema')
  await tab.call('search', 'a')
  expect(tab.memo.errors).toEqual({
    email: ['Bad.'],
    term: ['The term field must be at least 2 characters.'],
  })
  expect((await tab.call('search', 'ab')).jsonResult).toEqual({ term: 'ab' })
  expect(keysOf(tab)).toEqual(['email'])
})

test('a function is asked only about a value that the rules before it accept', async () => {
  const asked = []
  const isFree = async (name) => (asked.push(name), name === 'taken:attribute' && `${name} is taken.`)
  class SignUp extends Form {
    @Validate(['required|min:3', isFree]) name = 'a'
  }
  const tab = await mount(SignUp)
  await tab.call('save')
  await tab.set({ name: 'taken:attribute' })
  await tab.call('save')
  expect(asked).toEqual(['taken:attribute'])
  expect(tab.memo.errors).toEqual({ name: ['taken:attribute is taken.'] })
})

test('a forgotten await still stops bad input, or is an error where a rule is async', async () => {
  const saved = []
  class Hasty extends Contact {
    @Action() plain() {
      void this.validate()
      saved.push(this.email)
    }
    @Action() async slow() {
      void this.validate({ fullName: [async () => 'No.'] }, { data: { fullName: 'x' } })
      await new Promise((resolve) => setImmediate(resolve))
    }
  }
  const tab = await mount(Hasty)
  await tab.call('plain')
  expect(saved).toEqual([])
  expect(await tab.call('slow')).toMatchObject({ status: 500, code: 'validation.unawaited' })
})

test('messages can be added and reset, and one about no field ends with the next full check', async () => {
  class Login extends Contact {
    @Action() refuse() {
      this.addError('isAdmin', 'Not you.')
      throw new ValidationError({ login: 'Unknown account.' })
    }
    @Action() reset(...fields: string[]) {
      this.resetValidation(...fields)
    }
  }
  const tab = await mount(Login)
  await tab.call('refuse')
  await tab.call('check', 'email')
  expect(keysOf(tab)).toEqual(['isAdmin', 'login', 'email'])
  await tab.call('save')
  expect(keysOf(tab)).toEqual(['isAdmin', 'fullName', 'email'])
  await tab.call('reset', 'email')
  expect(keysOf(tab)).toEqual(['isAdmin', 'fullName'])
  await tab.call('reset')
  expect(keysOf(tab)).toEqual([])
})

test('the message for text that is no number outlives a check of the older value', async () => {
  class Order extends Form {
    @Validate('min:1') amount = 1
    @State() note = ''
    updatedNote() {
      return this.validate()
    }
  }
  const tab = await mount(Order)
  await tab.set({ amount: 'many', note: 'a' })
  expect(tab.memo.errors).toEqual({ amount: ['The amount field must be a number.'] })
})

test('a guarded field is validated and stays hidden', async () => {
  class Invoice extends Form {
    @Validate('min:1') @Guarded() total = 0
  }
  const tab = await mount(Invoice)
  await tab.call('save')
  expect([keysOf(tab), tab.state]).toEqual([['total'], {}])
})

test.for([
  [{ emial: 'required' }, /no field "emial"/],
  [{ email: 'required_if:isAdmn,true' }, /"required_if" names "isAdmn"/],
  [{ email: 'after:tomorow' }, /"after" names "tomorow"/],
  [{ isAdmin: () => true }, /returned a boolean/],
  [{}, /nothing to validate/],
])('the mistake in %o is named', async ([rules, message]) => {
  class Wrong extends Contact {
    @Action() run() {
      return this.validate(rules)
    }
  }
  expect((await (await mount(Wrong)).call('run')).error).toMatch(message)
})

test('an unknown rule fails when the class is defined', () => {
  expect(() => {
    class Wrong extends Form {
      @Validate('required|mni:3') name = ''
    }
    return Wrong
  }).toThrow(/"mni:3" is unknown/)
})
