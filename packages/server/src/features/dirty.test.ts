import { expect, test } from 'vitest'
import { Action, Component, Guarded, State, Validate, WithDirtyTracking, html } from '../index.js'
import { mount } from '../test-support/client.js'

function profile(options?) {
  return class Profile extends WithDirtyTracking(Component, options) {
    @Validate('required') name = ''
    @State() tags = ['a']
    @State() born = new Date(0)
    @Guarded() pin = 'hidden pin'
    mount() {
      this.name = 'Ada'
    }
    @Action() report() {
      return {
        any: this.isDirty(),
        name: this.isDirty('name'),
        clean: this.isClean(),
        dirty: this.getDirty(),
        original: this.getOriginal(),
        year: this.getOriginal('born').getUTCFullYear(),
      }
    }
    @Action() async save() {
      await this.validate()
      if (this.name === 'taken') this.addError('name', 'Taken.')
    }
    @Action() edit(...clean: string[]) {
      this.tags.push('b')
      this.pin = 'another pin'
      if (clean.length > 0) this.markClean(...clean)
      return this.getDirty()
    }
    render() {
      return html`<p></p>`
    }
  }
}

const report = async (tab) => (await tab.call('report')).jsonResult

test('what mount() loaded is clean, and an edit is dirty until an action has seen it', async () => {
  const tab = await mount(profile())
  expect(await report(tab)).toMatchObject({ any: false, name: false, clean: true, dirty: {} })
  await tab.set({ name: 'Grace' })
  await tab.set({ born: '2000-01-01' })
  expect(await report(tab)).toEqual({
    any: true,
    name: true,
    clean: false,
    dirty: { name: 'Grace', born: '2000-01-01T00:00:00.000Z' },
    original: { name: 'Ada', tags: ['a'], born: '1970-01-01T00:00:00.000Z', pin: 'hidden pin' },
    year: 1970,
  })
  expect((await report(tab)).any).toBe(false)
})

test('an edit that is taken back is clean', async () => {
  const tab = await mount(profile())
  await tab.set({ name: 'Grace' })
  await tab.set({ name: 'Ada' })
  expect((await report(tab)).any).toBe(false)
})

test.for(['', 'taken'])('a save that is refused for the name %j leaves the edits dirty', async (name) => {
  const tab = await mount(profile())
  await tab.send({ diffs: { name, tags: [] }, calls: [{ method: 'save' }] })
  expect((await report(tab)).dirty).toEqual({ name, tags: [] })
})

test('with manual, changes in place and to guarded fields last until markClean, and originals stay secret', async () => {
  const tab = await mount(profile({ manual: true }))
  await tab.call('edit')
  expect(tab.snapshot).not.toContain('hidden pin')
  expect((await report(tab)).dirty).toEqual({ tags: ['a', 'b'], pin: 'another pin' })
  expect((await tab.call('edit', 'tags')).jsonResult).toEqual({ pin: 'another pin' })
  expect((await tab.call('edit', 'tag')).error).toMatch(/"tag" is not state/)
})

test('its methods are not actions', async () => {
  expect((await mount(profile())).memo.methods).toEqual(['edit', 'report', 'save'])
})
