import { expect, test } from 'vitest'
import { PNG } from '../../test-support/files.js'
import { kindOfContent } from '../temporary-files/kinds.js'
import { FileRules } from './rules.js'

const bytes = (text: string) => Buffer.from(text, 'latin1')
const ZIP = bytes('PK\x03\x04\x14\0')
const PROGRAM = bytes('MZ\x90\0\x03\0\0\0')

test.each([
  // accept, name, content, then the extension it is stored under, or false if it is refused
  ['image/*', 'a.PNG', PNG, 'png'],
  ['image/*', 'a.jpg', PNG, 'png'],
  ['.jpg', 'a.jpg', PNG, false],
  ['.jpg', 'a.jpeg', bytes('\xff\xd8\xff\xe0'), 'jpeg'],
  ['image/*', 'a.png.php', PNG, false],
  ['image/*', 'blob', bytes('\xff\xd8\xff\xe0'), 'jpg'],
  ['image/*', 'Scan 2030.05.06', PNG, 'png'],
  ['image/*', 'blob', bytes('<svg/>'), false],
  ['image/*', 'blob', PROGRAM, false],
  ['.psd', 'blob', PROGRAM, false],
  ['image/*', 'DSC1.HIF', bytes('\0\0\0\x28ftypheix'), 'hif'],
  ['audio/*', 'a.webm', bytes('\x1aE\xdf\xa3'), 'webm'],
  ['audio/*', 'a.mp4', bytes('\0\0\0\x1cftypiso5'), 'mp4'],
  ['audio/*', 'a.webm', PNG, false],
  ['.csv', 'a.csv', bytes('Tariftyp;Preis\n'), 'csv'],
  ['video/*', 'a.mp4', bytes('Tariftyp;Preis\n'), false],
  ['.csv', 'a.csv', bytes('GIF89a,fLaC\n1,2\n'), 'csv'],
  ['.csv', 'a.csv', bytes('%PDF-1.7\n'), false],
  ['image/*', 'a.svg', bytes('<svg/>'), false],
  ['.svg', 'a.svg', bytes('<svg/>'), 'svg'],
  ['text/*', 'a.html', bytes('<p>'), false],
  ['.pdf', 'a.pdf', bytes('%PDF-1.7'), 'pdf'],
  ['.pdf', 'a.pdf', PROGRAM, false],
  ['.docx', 'a.docx', ZIP, 'docx'],
  ['.csv', 'a.csv', ZIP, false],
  ['.csv', 'a.csv', bytes('BMI,ID3\r\ncaf\xe9\t\x1a'), 'csv'],
  ['.csv', 'a.csv', Buffer.from('\ufeff名前', 'utf16le'), 'csv'],
  ['text/csv', 'a.csv', Buffer.from('name,age', 'utf16le'), 'csv'],
  ['.csv', 'a.csv', bytes(''), 'csv'],
  ['.csv', 'a.csv', bytes('name,city\nAnn\0,Oslo\nBenedict,Lisbon\n'), 'csv'],
  ['.csv', 'a.csv', PROGRAM, false],
  ['.txt', 'a.txt', Buffer.from(Array.from({ length: 256 }, (_, byte) => (byte * 7 + 65) % 256)), false],
  ['video/*', 'a.mov', bytes('\0\0\0\x14ftypqt  '), 'mov'],
  ['video/*', 'a.mp4', bytes('\0\0\0\x14ftypheic'), false],
  ['.psd', 'a.psd', bytes('8BPS\0\x01'), 'psd'],
  ['.tar.gz', 'a.tar.gz', bytes('\x1f\x8b\x08'), 'gz'],
  ['', 'a.exe', PROGRAM, 'bin'],
  ['', 'a.html', bytes('<p>'), 'txt'],
  ['', 'a.php', PNG, 'png'],
])('accept "%s" and the file %s (%#)', (accept, name, content, expected) => {
  const rules = new FileRules({ accept })
  const kind = kindOfContent(content, name)
  expect(rules.takes(name, kind.type) && rules.extensionFor(name, kind)).toBe(expected)
})
