// @vitest-environment happy-dom
// The teleport package's own tests, with `vue` replaced by its next minor release.
import { version } from 'vue'
import { expect, test, vi } from 'vitest'
import '../../teleport/src/teleport.test.js'

vi.mock('vue', () => import('vue-next'))
vi.mock('vue/server-renderer', () => import('vue-next/server-renderer'))

test('these tests run on Vue 3.6', () => {
  expect(version).toMatch(/^3\.6\./)
})
