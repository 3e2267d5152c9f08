import { expect, test } from 'vitest'
import { unsafeHtml } from '../html.js'
import { omitMisplaced } from './misplaced.js'

const omit = (markup: string) => omitMisplaced(markup, () => {}).replaceAll('<!--?-->', '…')

test.for([
  '<table><tr><td><p>a</p><form></form></td></tr> <input type="hidden"></table>',
  '<p><button><div></div></button><svg><foreignObject><div></div></foreignObject></svg></p>',
  '<ul><li><ul><li>nested</li></ul></li></ul>',
  '<div><ul><li>a<li>b</ul><p>open<div>closes it</div></div>',
  '<p><style>a::after { content: "<div></div>" }</style><textarea><div></div></textarea><!-- <div></div> --></p>',
  '<p><i title="><div></div>">1 < 2</i></p>',
  `<div>${unsafeHtml('<p><div></div></p></div>').fenced}</div>`,
])('markup that the parser keeps in place is unchanged: %s', (markup) => {
  expect(omit(markup)).toBe(markup)
})

test.for([
  ['<p>a<div><hr></div>b<hr></p>', '<p>a…b…</p>'],
  [
    '<table><tbody>text<tr></tr><my-row><td></td></my-row></tbody></table>',
    '<table><tbody>…<tr></tr>…</tbody></table>',
  ],
  ['<dl><dd><div><dt></dt></div></dd></dl>', '<dl><dd><div>…</div></dd></dl>'],
  ['<div><noscript><p data-livue-id="a"></p></noscript></div>', '<div><noscript>…</noscript></div>'],
  [`<p>${unsafeHtml('a<ul><li>b</ul>c').fenced}</p>`, '<p>…</p>'],
  ['<p><div><a title="></div><img src=x>"></a></div></p>', '<p>…</p>'],
])('what the parser would move is left out: %s', ([markup, expected]) => {
  expect(omit(markup)).toBe(expected)
})
