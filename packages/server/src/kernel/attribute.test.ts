import { describe, expect, test } from 'vitest'
import {
  Action,
  Attribute,
  Component,
  Computed,
  Guarded,
  Layout,
  ObservedBy,
  Session,
  State,
  Title,
  Url,
  Validate,
  defineAttribute,
  html,
} from '../index.js'
import { mount } from '../test-support/client.js'

class Blank extends Component {
  render() {
    return html`<p></p>`
  }
}

describe('a custom attribute', () => {
  test('gets the hooks of its target, in the order of the source', async () => {
    const heard = []
    const HOOKS = 'boot mount hydrate updating updated calling called rendering rendered dehydrate'.split(' ')
    class SpyAttribute extends Attribute {
      constructor(label) {
        super()
        for (const hook of HOOKS) this[hook] = () => heard.push([hook, label])
      }
    }
    const Spy = defineAttribute(SpyAttribute, 'property', 'method', 'class')
    @Spy('class')
    class Watched extends Blank {
      @Spy('a1') @Spy('a2') a = 0
      @Spy('b') b = 0
      @Spy('go') go() {}
      @Spy('stay') stay() {}
    }
    const labelsOf = (wanted) => heard.flatMap(([hook, label]) => (hook === wanted ? [label] : []))
    const hooksHeard = () => [...new Set(heard.splice(0).map(([hook]) => hook))].join(' ')

    const tab = await mount(Watched)
    expect(hooksHeard()).toBe('boot mount rendering rendered dehydrate')
    await tab.send({ diffs: { a: 1 }, calls: [{ method: 'go' }] })
    expect(labelsOf('updated')).toEqual(['a1', 'a2', 'class'])
    expect(labelsOf('calling')).toEqual(['go', 'class'])
    expect(hooksHeard()).toBe('boot updating hydrate updated calling called rendering rendered dehydrate')
  })

  test('on a method can edit the arguments or skip the call, and need not expose it', async () => {
    class AtMost extends Attribute {
      constructor(readonly limit) {
        super()
      }
      calling(params) {
        params[0] = Math.min(params[0], this.limit)
        return params[0] > 0
      }
    }
    class Note extends Attribute {
      exposes = false
    }
    const [Capped, Noted] = [defineAttribute(AtMost, 'method'), defineAttribute(Note, 'method', 'property')]
    class Counter extends Blank {
      @State() count = 0
      @Noted() secret = 1
      @Capped(5) add(step) {
        this.count += step
      }
      @Noted() wipe() {}
    }
    const tab = await mount(Counter)
    await tab.call('add', 9)
    await tab.call('add', -1)
    expect([tab.state, tab.memo.methods]).toEqual([{ count: 5 }, ['add']])
  })

  test('has an instance of its own in each request', async () => {
    class Stamp extends Attribute {
      runs = 0
      dehydrate() {
        this.setValue(++this.runs)
      }
    }
    const Stamped = defineAttribute(Stamp, 'property')
    class Once extends Blank {
      @Stamped() runs = 0
    }
    const tab = await mount(Once)
    await tab.send()
    expect(tab.state.runs).toBe(1)
  })
})

describe('a subclass', () => {
  class Parent extends Blank {
    @Validate('required') @Url() name = ''
    @State() role = 'guest'
    @Action() save() {
      return this.validate()
    }
  }
  class Child extends Parent {
    @Validate('min:3') @Url({ as: 'n' }) name = ''
    @Guarded() role = 'admin'
    @State() age = 0
    @Action() grow() {}
  }

  test('adds to what it inherits, and replaces rules and options on a field that it declares again', async () => {
    const tab = await mount(Child)
    expect([tab.state, tab.memo.methods]).toEqual([{ name: '', age: 0 }, ['grow', 'save']])
    expect(tab.memo.urlParams.name.as).toBe('n')
    expect((await tab.call('save')).jsonResult).toEqual({ name: '' })
  })

  test('leaves its parent and its siblings as they were', async () => {
    await mount(Child)
    for (const Class of [Parent, class Sibling extends Parent {}]) {
      const tab = await mount(Class)
      await tab.call('save')
      expect([tab.state, tab.memo.methods]).toEqual([{ name: '', role: 'guest' }, ['save']])
      expect([Object.keys(tab.memo.errors), tab.memo.urlParams.name.as]).toEqual([['name'], undefined])
    }
  })

  test('keeps the attributes of a method that it overrides', async () => {
    class Quiet extends Parent {
      save() {
        return 'overridden'
      }
    }
    expect((await (await mount(Quiet)).call('save')).jsonResult).toBe('overridden')
  })
})

describe('on the wrong member', () => {
  const PLACES = {
    property: (decorator) =>
      class extends Blank {
        @decorator member = 1
      },
    method: (decorator) =>
      class extends Blank {
        @decorator member() {}
      },
    getter: (decorator) =>
      class extends Blank {
        @decorator get member() {
          return 1
        }
      },
    class(decorator) {
      @decorator
      class Decorated extends Blank {}
      return Decorated
    },
  }

  test.for([
    ['Validate', Validate('required'), ['property']],
    ['Url', Url(), ['property']],
    ['Session', Session(), ['property']],
    ['Action', Action(), ['method']],
    ['Computed', Computed(), ['method', 'getter']],
    ['Title', Title('a'), ['class']],
    ['Layout', Layout((slot) => html`${slot}`), ['class']],
    ['ObservedBy', ObservedBy({}), ['class']],
  ])('@%s fails when the class is defined', ([name, decorator, allowed]) => {
    for (const [place, define] of Object.entries(PLACES)) {
      if (allowed.includes(place)) expect(() => define(decorator)).not.toThrow()
      else
        expect(() => define(decorator)).toThrow(
          new RegExp(`^@${name as string}\\(\\) cannot stand on the ${place}.*it belongs on`),
        )
    }
  })

  test('static, private and lifecycle members, and an uncalled attribute, are refused', () => {
    expect(
      () =>
        class extends Blank {
          @State() static count = 0
        },
    ).toThrow(/Remove `static`/)
    expect(
      () =>
        class extends Blank {
          @Action() #hidden() {}
          run = this.#hidden
        },
    ).toThrow(/ordinary instance member/)
    expect(
      () =>
        class extends Blank {
          @Action() mount() {}
        },
    ).toThrow(/Rename the member/)
    expect(() => PLACES.property(Url)).toThrow('@Url must be called: write @Url().')
  })
})
