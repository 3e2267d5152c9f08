import { expect, test } from 'vitest'
import {
  Action,
  Component,
  Composable,
  Guarded,
  State,
  UsePagination,
  ValidationError,
  html,
} from '../index.js'
import { mount, server } from '../test-support/client.js'

class Door extends Component {
  @Guarded() user = ''
  @Composable() useAuth() {
    const signIn = (name: string) => {
      if (!name) throw new ValidationError({ name: 'Give a name.' })
      return (this.user = name)
    }
    return {
      name: this.user,
      since: new Date(0),
      ...(this.user ? { signOut: () => (this.user = '') } : { signIn }),
    }
  }
  render() {
    return html`<p>{{ auth.name || 'Nobody' }} {{ auth.since }}</p>`
  }
}

test('values are in the first HTML and the memo, and functions are actions', async () => {
  const tab = await mount(Door)
  expect(tab.body).toBe('<p>Nobody 1970-01-01T00:00:00.000Z</p>')
  expect(tab.memo.composableActions).toEqual({ auth: { signIn: true } })
  expect((await tab.call('auth.signIn', 'Ada')).jsonResult).toBe('Ada')
  expect(tab.memo).toMatchObject({ composables: { auth: { name: 'Ada' } }, methods: [] })
  expect(tab.memo.composableActions).toEqual({ auth: { signOut: true } })
})

test('a validation error from an action reaches $errors', async () => {
  const tab = await mount(Door)
  await tab.call('auth.signIn', '')
  expect(tab.memo.errors).toEqual({ name: ['Give a name.'] })
})

test.for(['auth.signOut', 'auth.name', 'auth.constructor', 'auth.', 'useAuth', 'other.signIn'])(
  '%s is not on offer, and is refused',
  async (method) => {
    expect(await (await mount(Door)).call(method)).toMatchObject({ status: 422, code: 'action.unknown' })
  },
)

const signIn = { method: 'auth.signIn', params: ['Ada'] }

test('an action that was on offer is refused once the composable no longer gives it', async () => {
  class SideDoor extends Door {
    @Action() enter() {
      this.user = 'Grace'
    }
  }
  const tab = await mount(SideDoor)
  const reply = await tab.send({ calls: [{ method: 'enter', params: [] }, signIn] })
  expect(reply.error).toContain('no longer gives the action "signIn"')
  expect(tab.memo).toMatchObject({ composables: { auth: { name: 'Grace' } } })
})

test('a double click on an action that withdraws itself counts once', async () => {
  const tab = await mount(Door)
  const reply = await tab.send({ calls: [signIn, signIn] })
  expect(reply.error).toBeUndefined()
  expect(tab.memo).toMatchObject({ composables: { auth: { name: 'Ada' } } })
})

test('a composable may be async and named, and stands beside pagination', async () => {
  class List extends UsePagination(Door) {
    @Composable('shop') async load() {
      return { total: await Promise.resolve(3) }
    }
  }
  const tab = await mount(List)
  await tab.call('pagination.resetPage')
  expect(Object.keys(tab.memo.composables ?? {}).sort()).toEqual(['auth', 'pagination', 'shop'])
  expect(tab.errors).toEqual([])
})

test('a name that is taken or unusable, and a result that is no object, are explained', async () => {
  class Clash extends Door {
    @State() auth = ''
  }
  expect(() => server({ components: { Clash } })).toThrow('already uses the name "auth"')
  expect(() => {
    class Odd extends Door {
      @Composable('my-shop') shop() {}
    }
    return Odd
  }).toThrow('one that a template can use')
  class Empty extends Door {
    @Composable() useNothing() {}
  }
  expect(String((await mount(Empty)).errors[0])).toContain('useNothing() gave undefined')
})
