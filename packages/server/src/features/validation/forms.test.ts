import { describe, expect, expectTypeOf, test } from 'vitest'
import { z } from 'zod'
import { testComponent } from '../../entries/testing/index.js'
import { Action, Component, Guarded, State, Validate, html } from '../../index.js'
import { mount } from '../../test-support/client.js'

abstract class Blank extends Component {
  render() {
    return html`<p></p>`
  }
}

const keysOf = (form) => Object.keys(form.errors).sort()

describe('changes by path', () => {
  async function changesFor(before, after) {
    const seen = []
    class Form extends Blank {
      @State() form = before
      @State() formNote = ''
      updated(_field, _value, paths) {
        seen.push(paths)
      }
      updatedFormTitle(...args) {
        seen.push(['title', ...args])
      }
      updatedFormRowsName(...args) {
        seen.push(['name', ...args])
      }
      updatedFormNote() {
        seen.push('the hook of another field')
      }
    }
    await (await testComponent(Form)).set('form', after)
    return seen
  }

  test('updated() gets the paths, and a path has a hook unless a field has that name', async () => {
    expect(await changesFor({ title: '', note: '', age: 1 }, { title: 'Tea', note: 'x', age: '1' })).toEqual([
      ['form.title', 'form.note'],
      ['title', 'Tea', 'form.title'],
    ])
  })

  test.each(['a.b', 'k'.repeat(300)])(
    'a key that makes no usable path counts as its object %#',
    async (key) => {
      expect(await changesFor({ age: 1 }, { [key]: { x: 1 }, age: 2 })).toEqual([['form', 'form.age']])
    },
  )

  const [a, b] = [{ name: 'a' }, { name: 'b' }]
  test.each([
    ['an edit', [a, { name: 'c' }], [['form.rows.1.name'], ['name', 'c', 'form.rows.1.name']]],
    ['a removal', [b], [['form.rows']]],
    ['a swap', [b, a], [['form.rows']]],
    ['a blank row', [{ name: '' }, a, b], [['form.rows']]],
    [
      'a filled row',
      [a, b, { name: 'c' }],
      [
        ['form.rows', 'form.rows.2.name'],
        ['name', 'c', 'form.rows.2.name'],
      ],
    ],
  ])('in a list: %s', async (_, rows, expected) => {
    expect(await changesFor({ rows: [a, b] }, { rows })).toEqual(expected)
  })
})

describe('live validation', () => {
  const asked = []
  class SignUp extends Blank {
    @Validate(z.object({ name: z.string().min(2), city: z.string().min(2) }), { live: true })
    form = { name: '', city: '' }
    @Validate(['required|email', (email) => void asked.push(email)], { live: true }) email = ''
    @Validate('same:repeated', { live: true }) password = ''
    @State() repeated = ''
    @Validate('required') plain = 'x'
    @Validate({ '': 'max:2', '*.name': 'required|distinct' }, { live: true }) rows = [{ name: 'a' }]
    @Action() async save() {
      await this.validate()
    }
    @Action() refuse() {
      this.addError('form.city', 'We do not deliver there.')
    }
  }

  test('shows messages only for what was touched, and clears each as it is put right', async () => {
    const form = await testComponent(SignUp)
    await form.set({ 'form.name': 'A', plain: '' })
    expect(keysOf(form)).toEqual(['form.name'])
    await form.call('save')
    expect(keysOf(form)).toEqual(['email', 'form.city', 'form.name', 'plain'])
    await form.set({ 'form.name': 'Ada', email: 'ada@example.com' })
    expect(keysOf(form)).toEqual(['form.city', 'plain'])
    await form.set('form.city', 'Rome')
    expect([keysOf(form), asked]).toEqual([['plain'], ['ada@example.com']])
  })

  test("an edit clears another path's message only if the rules gave it", async () => {
    const form = await testComponent(SignUp)
    await form.set({ password: 'secret', 'form.city': 'Rome' })
    await form.call('refuse')
    expect(keysOf(form)).toEqual(['form.city', 'password'])
    await form.set({ repeated: 'secret', 'form.name': 'Ada' })
    expect(keysOf(form)).toEqual(['form.city'])
  })

  test("a blank new row has no message, and the list's own rules apply", async () => {
    const form = await testComponent(SignUp)
    await form.set('rows.1', { name: '' })
    expect(keysOf(form)).toEqual([])
    await form.set('rows.1.name', 'a')
    expect(keysOf(form)).toEqual(['rows.1.name'])
    await form.set('rows.0.name', 'b')
    await form.set('rows.2', { name: '' })
    expect(keysOf(form)).toEqual(['rows'])
  })
})

describe('messages and rows', () => {
  class Rows extends Blank {
    @Validate({ '*.name': 'min:2' }) rows = [{ name: 'x' }, { name: 'fine' }, { name: 'y' }]
    @Action() async save() {
      await this.validate()
    }
    @Action() remove(index) {
      this.rows.splice(index, 1)
    }
    @Action() async prepend(validates) {
      this.rows = [{ name: 'new' }, ...this.rows.map((row) => ({ ...row }))]
      if (validates) await this.validate()
    }
  }

  test.each([
    ['an action removes the row', (form) => form.call('remove', 0), ['rows.1.name']],
    ['an action inserts one', (form) => form.call('prepend', false), ['rows.1.name', 'rows.3.name']],
    ['it validates afterwards', (form) => form.call('prepend', true), ['rows.1.name', 'rows.3.name']],
    ['a write reorders them', (form) => form.set('rows', [{ name: 'fine' }, { name: 'y' }]), ['rows.1.name']],
    ['a write edits one', (form) => form.set('rows.0.name', 'z'), ['rows.0.name', 'rows.2.name']],
  ])('%s', async (_, change, expected) => {
    const form = await testComponent(Rows)
    await form.call('save')
    await change(form)
    expect(keysOf(form)).toEqual(expected)
  })

  test('the browser can move a message only to another row', async () => {
    const tab = await mount(Rows)
    await tab.call('save')
    await tab.send({ rowErrors: { 'rows.0.name': 'rows.1.name', 'rows.2.name': '__proto__' } })
    expect(Object.keys(tab.memo.errors)).toEqual(['rows.1.name'])
  })
})

describe('$reset', () => {
  class Draft extends Blank {
    @Validate({ title: 'min:3', body: 'min:3' }) form = { title: 'New', body: '' }
    @Guarded() step = 1
    mount() {
      this.form.title = 'x'
      this.step = 2
    }
    @Action() async save() {
      await this.validate()
    }
    @Action() clear(...paths) {
      this.$reset(...paths)
      return this.step
    }
  }

  test('gives a path or all state its default, without its messages', async () => {
    const draft = await testComponent(Draft)
    await draft.set('form.body', 'y')
    await draft.call('save')
    expect(await draft.call('clear', 'form.title')).toBe(2)
    expect([draft.state.form, keysOf(draft)]).toEqual([{ title: 'New', body: 'y' }, ['form.body']])
    expect(await draft.call('clear')).toBe(1)
    expect([draft.state.form, keysOf(draft)]).toEqual([{ title: 'New', body: '' }, []])
  })

  test.each(['from', 'form.titel', 'form.__proto__', '', ['form']])('refuses %j', async (path) => {
    await expect((await testComponent(Draft)).call('clear', path)).rejects.toMatchObject({
      code: 'state.reset',
    })
  })
})

test('nested numbers and dates take their declared types, and are null when emptied', async () => {
  class Order extends Blank {
    @State({ type: { age: Number, lines: [{ due: Date }] } }) form = { age: null, count: null, lines: [] }
  }
  const order = await testComponent(Order)
  await order.set('form', { age: '7', count: '', lines: [{ due: '2030-01-02' }, { due: '' }] })
  expect(order.state.form).toEqual({
    age: 7,
    count: null,
    lines: [{ due: new Date('2030-01-02') }, { due: null }],
  })
  await order.set('form.age', '')
  expect(order.state.form.age).toBe(null)
})

test("validate() gives a schema's output under its field", async () => {
  const schema = z.object({ tags: z.string().transform((text) => text.split(',')) })
  class Post extends Blank {
    @Validate(schema) form = { tags: 'a,b' }
    @Action() async save() {
      const { form } = await this.validate({ form: schema })
      expectTypeOf(form).toEqualTypeOf<{ tags: string[] }>()
      return form.tags
    }
  }
  expect(await (await testComponent(Post)).call('save')).toEqual(['a', 'b'])
})
