import { expect, test } from 'vitest'
import { tidyText, toNumber } from './typed-text.js'

test.each([
  ['١٢٣', 123],
  ['۱۲٫۵', 12.5],
  ['١٬٢٣٤', 1234],
  ['१२,३४,५६७', 1234567],
  ['－１２．５', -12.5],
  ['𝟗𝟘', 90],
  ['−5', -5],
  ['\u202a\u200e-5\u202c\u00a0', -5],
  ['1,5', 1.5],
  ['0,125', 0.125],
  ['1234,567', 1234.567],
  ['1,', 1],
  ['1,234.50', 1234.5],
  ['1.234,50', 1234.5],
  ['1,234,567', 1234567],
  ['1.234.567', 1234567],
  ['1\u202f234,5', 1234.5],
  ['1’234.5', 1234.5],
  ['1.000', 1],
  ['1e3', 1000],
])('%s is %d', (text, number) => expect(toNumber(text)).toBe(number))

test.each([
  '1,000',
  '-12,345',
  '1,2,3',
  '1.2.3',
  '1,23.4',
  '1 2',
  '12abc',
  '10²',
  '½',
  '5%',
  '',
  ',',
  '9'.repeat(20),
])('"%s" is not taken for a number', (text) => expect(toNumber(text)).toBeUndefined())

test('a number reads back however a locale writes it, or is refused', () => {
  for (const locale of ['en', 'de', 'de-CH', 'fr', 'sv', 'hi', 'ar-EG', 'fa', 'he', 'bn', 'mr', 'my', 'pl']) {
    for (const number of [0.5, -7.25, 1234.5, -1234567.89, 98765432]) {
      expect(toNumber(number.toLocaleString(locale)), `${locale} ${number}`).toBe(number)
    }
  }
})

test('text is composed and loses what is blank at its ends, but keeps its inside', () => {
  expect(tidyText('\ufeff Zoe\u0308 \u200f\u00a0')).toBe('Zoë')
  for (const text of ['a  b\nc', '👩‍👩‍👧', '❤️', 'می\u200cخواهم', 'a\u200fb']) expect(tidyText(text)).toBe(text)
})
