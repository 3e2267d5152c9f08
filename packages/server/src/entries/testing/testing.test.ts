import { expect, test } from 'vitest'
import {
  Action,
  Component,
  ErrorBoundary,
  Fragment,
  Guarded,
  Lazy,
  On,
  Reactive,
  Renderless,
  Session,
  State,
  Upload,
  Url,
  Validate,
  ValidationError,
  component,
  createLiVue,
  html,
} from '../../index.js'
import { SECRET } from '../../test-support/client.js'
import { testComponent } from './index.js'

class Signup extends Component {
  @Validate('required|min:3') name = ''
  @State() form = { age: 0, tags: ['a', 'b'] }
  @State() since = new Date(0)
  @Guarded() plan = 'free'
  visits = 0

  @Action() async save(note) {
    await this.validate()
    this.dispatch('saved', { name: this.name, note })
    return `${this.plan} ${++this.visits}`
  }
  @Action() leave() {
    this.redirect('/bye')
  }
  @Action() explode() {
    throw new RangeError('No such plan.')
  }
  @Renderless() rename(name) {
    this.name = name
  }
  @On('reset') reset(name) {
    this.name = name
  }
  hidden() {}

  render() {
    return html`<form><b>${this.name}</b> is {{ form.age }} <p v-if="$errors.name">{{ $errors.name }}</p></form>`
  }
}

test('gives state with its types and without guarded fields, and markup without our marks', async () => {
  const signup = await testComponent(Signup, { name: 'A & <B>' })
  expect(signup.state).toEqual({ name: 'A & <B>', form: { age: 0, tags: ['a', 'b'] }, since: new Date(0) })
  expect(signup.html()).toMatch(/^<form><b>A &amp; &lt;B&gt;<\/b> is 0 ?<\/form>$/)
  expect(signup.text()).toBe('A & <B> is 0')
})

test('validates, then gives the result and the events, on a new instance each time', async () => {
  const signup = await testComponent(Signup, { plan: 'paid' })
  await signup.call('save')
  expect(Object.keys(signup.errors)).toEqual(['name'])
  expect(signup.text()).toContain(signup.errors.name[0])
  expect(signup.events).toEqual([])

  await signup.set('name', 'Ada')
  expect(await signup.call('save', 'first')).toBe('paid 1')
  expect(await signup.call('save', 'second')).toBe('paid 1')
  expect(signup.errors).toEqual({})
  expect(signup.events).toEqual([{ name: 'saved', data: { name: 'Ada', note: 'second' } }])
})

test('gives the redirect of the latest request', async () => {
  const signup = await testComponent(Signup)
  await signup.call('leave')
  expect(signup.redirect).toBe('/bye')
  await signup.refresh()
  expect(signup.redirect).toBeUndefined()
})

test('converts what is set at a path, and holds back actions until bad text is corrected', async () => {
  const signup = await testComponent(Signup, { name: 'Ada' })
  await signup.set({ 'form.age': '36', 'form.tags.1': 'c' })
  expect(signup.state.form).toEqual({ age: 36, tags: ['a', 'c'] })

  await signup.set('form.age', 'old')
  expect(await signup.call('save')).toBeUndefined()
  expect(Object.keys(signup.errors)).toEqual(['form.age'])
  await signup.set('form.age', 37)
  expect(await signup.call('save')).toBe('free 1')
})

test('rejects with what the server met, and goes on working', async () => {
  const signup = await testComponent(Signup)
  await expect(signup.call('explode')).rejects.toThrow(new RangeError('No such plan.'))
  await expect(signup.call('hidden')).rejects.toMatchObject({ code: 'action.unknown' })
  await expect(signup.set('plan', 'paid')).rejects.toThrow(/plan/)
  await expect(signup.dispatch('unheard')).rejects.toThrow("@On('unheard')")
  await signup.dispatch('reset', 'Grace')
  expect(signup.state.name).toBe('Grace')
})

test('runs calls that were not awaited in order, and keeps the view after a renderless one', async () => {
  const signup = await testComponent(Signup, { name: 'Old' })
  await Promise.all([signup.set('form.age', 3), signup.call('rename', 'New')])
  expect(signup.state).toMatchObject({ name: 'New', form: { age: 3 } })
  expect(signup.text()).toBe('Old is 3')
})

test('takes an address, headers and a context, and keeps cookies', async () => {
  class Search extends Component {
    @Url({ as: 'q' }) query = ''
    @Session() recent = ''
    authorize() {
      return this.context.user === 'ada'
    }
    render() {
      return html`<p>${this.query}</p>`
    }
  }
  const livue = createLiVue({
    secret: SECRET,
    components: { search: Search },
    context: ({ headers }) => ({ user: headers.get('x-user'), cookie: headers.get('cookie') }),
  })
  await expect(testComponent(Search, {}, { livue })).rejects.toMatchObject({ status: 403 })
  const search = await testComponent(Search, {}, { livue, url: '/?q=tea', headers: { 'x-user': 'ada' } })
  expect(search.text()).toBe('tea')

  const cookies = []
  const other = await testComponent(
    Search,
    {},
    {
      headers: { cookie: 'theme=dark' },
      context: ({ headers }) => (cookies.push(headers.get('cookie')), { user: 'ada' }),
    },
  )
  await other.set('recent', 'milk')
  await other.refresh()
  expect(cookies.at(-1)).toMatch(/^theme=dark; \S+=\S+$/)
})

class Row extends Component {
  @Reactive() label = ''
  @State() ticks = 0
  @Action() tick() {
    this.ticks++
  }
  mount({ label }) {
    if (label.startsWith('bad')) throw new Error('A bad row.')
  }
  render() {
    return html`<li>${this.label}:${this.ticks} </li>`
  }
}

class List extends Component {
  @State() names = ['a', 'b']
  @State() suffix = ''
  render() {
    return html`<ul>${this.names.map((name) => component(Row, { label: name + this.suffix }, { key: name }))}</ul>`
  }
}

test('keeps children and their state across renders of the parent', async () => {
  const list = await testComponent(List, {}, { components: { row: Row } })
  await list.child(Row, 'b').call('tick')
  await list.set({ names: ['b', 'c'], suffix: '!' })
  expect(list.text()).toMatch(/^b!:1 ?c!:0$/)
  expect(() => list.child(Row, 'a')).toThrow('shows no Row with the key "a"')
})

test('rejects for a child that fails or is not registered', async () => {
  await expect(testComponent(List)).rejects.toThrow('No component "Row" is registered')
  const list = await testComponent(List, {}, { components: { row: Row } })
  await expect(list.set('names', ['bad'])).rejects.toThrow('A bad row.')
})

test('shows a placeholder until a lazy component is used', async () => {
  @Lazy()
  class Late extends Row {
    placeholder() {
      return html`<p>Wait</p>`
    }
  }
  const late = await testComponent(Late, { label: 'x' })
  expect(late.text()).toBe('Wait')
  await late.call('tick')
  expect(late.text()).toBe('x:1')
})

test('leaves a failure to the error boundary that catches it', async () => {
  @ErrorBoundary({ recover: false })
  class Guardian extends Signup {}
  const guardian = await testComponent(Guardian)
  await guardian.call('explode')
  expect(guardian.text()).toContain('No such plan.')
})

test('renders only the fragment that an action names', async () => {
  class Parts extends Component {
    @State() count = 0
    @Fragment('inner') add() {
      this.count++
    }
    render() {
      return html`<p>${this.count} @fragment('inner')<b>${this.count}</b>@endfragment</p>`
    }
  }
  const parts = await testComponent(Parts)
  await parts.call('add')
  expect(parts.text()).toBe('0 1')
})

test('uploads files within their rules, and gathers a stream', async () => {
  class Reader extends Component {
    @Upload({ maxSize: 10 }) file = null
    @Action() async read() {
      for (const word of (await this.file.text()).split(' ')) this.stream('out', `${word}.`)
      return this.file.originalName
    }
    render() {
      return html`<p></p>`
    }
  }
  const reader = await testComponent(Reader)
  await expect(reader.upload('file', new File(['far too long a text'], 'long.txt'))).rejects.toThrow(
    ValidationError,
  )
  await reader.upload('file', new File(['a b'], 'short.txt'))
  expect(await reader.stream('read')).toBe('short.txt')
  expect(reader.streamed).toEqual({ out: 'a.b.' })
})

test.for([undefined, 'counter', class Plain {}])('says that %s is not a component', async (subject) => {
  await expect(testComponent(subject as never)).rejects.toThrow('Give it a class that extends Component')
})
