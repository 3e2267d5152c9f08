import { expect, test } from 'vitest'
import { Component, Computed, Guarded, Session, State, html, memoryStore } from '../index.js'
import { mount } from '../test-support/client.js'

class Account {
  #id = 7
  get id() {
    return this.#id
  }
}

const user = { userId: 7, user: { id: 7 }, guest: null, account: new Account(), later: Promise.resolve(7) }

abstract class Base extends Component {
  @State() filters = {}
  @State() form = { city: '' }
  @Guarded() owner = {}
  method() {}
}

const KINDS = {
  '@Computed': (key) =>
    class extends Base {
      @Computed({ cache: true, key }) get name() {
        return this.context.secret
      }
      render = () => html`<p>${this.name}</p>`
    },
  '@Session': (key) =>
    class extends Base {
      @Session(key) draft = ''
      render = () => html`<p></p>`
    },
}

for (const [kind, define] of Object.entries(KINDS)) {
  test.for([
    ['{context.userID}', 'context has no "userID"'],
    ['{context.user.ID}', 'context.user has no "ID"'],
    ['{context.userId.id}', 'context.userId has no "id"'],
    ['{form.town}', 'form has no "town"'],
    ['{owner.id}', 'owner has no "id"'],
    ['{method}', 'holds a function'],
    ['{context.later}', 'holds a Promise'],
    ['{context.account}', 'holds an Account'],
    ['{context.userId', 'brace'],
  ])(`${kind} refuses the key %s, which all users would share`, async ([key, problem]) => {
    const { errors } = await mount(define(key), { context: () => user })
    expect(errors).toMatchObject([
      { code: 'attribute.placeholder', message: expect.stringContaining(problem) },
    ])
  })

  test.for([
    '{context.userId}',
    '{context.user}',
    '{context.guest.id}',
    '{context.account.id}',
    '{filters.tag}',
  ])(`${kind} takes the key %s`, async (key) =>
    expect((await mount(define(key), { context: () => user })).errors).toEqual([]),
  )
}

test('a user who is called "null" does not share a value with visitors', async () => {
  const [Class, store] = [KINDS['@Computed']('{context.name}'), memoryStore()]
  await mount(Class, { store, context: () => ({ name: 'null', secret: 'private' }) })
  const { body } = await mount(Class, { store, context: () => ({ name: null, secret: 'public' }) })
  expect(body).toBe('<p>public</p>')
})

test('an identity that is an object needs a text of its own', async () => {
  const Class = KINDS['@Session']('draft')
  expect((await mount(Class, { identity: () => ({ id: 7 }) })).errors).toMatchObject([
    { code: 'identity.invalid' },
  ])
  expect((await mount(Class, { identity: () => ({ toString: () => '7' }) })).errors).toEqual([])
})
