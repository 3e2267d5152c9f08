import { expect, test } from 'vitest'
import { markRaw } from 'vue'
import { guardTag } from './tags.js'

test.each([
  'h2',
  'Link',
  'my-card',
  'forms/Input',
  markRaw({ template: '<b></b>' }),
  { template: '<b></b>', setup() {} },
])('%j may be given to :is', (value) => expect(guardTag(value)).toBe(value))

test.each([
  'Script',
  'svg:style',
  'script/x',
  'link',
  'img src=x',
  '<b',
  { template: '<b></b>', __v_skip: true },
])('%j gives a span', (value) => expect(guardTag(value)).toBe('span'))
