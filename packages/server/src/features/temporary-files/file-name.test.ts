import fc from 'fast-check'
import { expect, test } from 'vitest'
import { contentDisposition, safeFileName } from './file-name.js'

test.each([
  ['تقرير 报告 отчёт 👩‍👧.pdf', 'تقرير 报告 отчёт 👩‍👧.pdf'],
  ['re\u0301sume\u0301.pdf', 'résumé.pdf'],
  ['../../etc/passwd', '_.._etc_passwd'],
  ['a"\r\nSet-Cookie: x.txt', 'a_Set-Cookie_ x.txt'],
  ['photo\u202egnp.exe', 'photognp.exe'],
  ['shell.php. .', 'shell.php'],
  ['NUL.txt', '_NUL.txt'],
  ['.gitignore', '.gitignore'],
  ['..', 'file'],
  ['', 'file'],
  [`${'語'.repeat(200)}.xlsx`, `${'語'.repeat(83)}.xlsx`],
])('%j becomes %j', (name, safe) => expect(safeFileName(name)).toBe(safe))

test('any name gives a header that holds it whole and nothing else', () => {
  const character = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 1 }),
    fc.constantFrom(...'./\\"; %\r\n\0\ud800'.split('')),
  )
  const property = fc.property(fc.string({ unit: character, maxLength: 300, size: 'max' }), (name) => {
    const safe = safeFileName(name)
    expect(safe).toMatch(/^[^/\\\p{Cc}]*[^/\\.\s]$/u)
    expect(Buffer.byteLength(safe)).toBeLessThanOrEqual(255)
    const header = /^attachment; filename="[ !#-:<-[\]-~]*"; filename\*=UTF-8''([\w%.!~-]+)$/
    expect(decodeURIComponent(header.exec(contentDisposition('attachment', safe))?.[1] ?? '')).toBe(safe)
  })
  fc.assert(property, { seed: 6, numRuns: 300 })
})
