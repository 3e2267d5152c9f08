import { describe, expect, test } from 'vitest'
import { checksFrom } from '../checks.js'
import { applyChecks } from '../apply-checks.js'
import { perform } from '../steps.js'

const others = {
  kind: 'firm',
  blank: '',
  limit: 10,
  word: 'abc',
  start: '2030-05-06',
  valueConfirmation: 'twice',
}
const messagesFor = (rules, value) =>
  perform(applyChecks(checksFrom({ value: rules }), { ...others, value })).errors.value ?? []

/** Rules, values that pass, values that fail. */
const CASES = [
  ['required', ['a', 0, false, [0], new Date(0)], ['', ' \n', null, undefined, [], {}, new Set()]],
  ['required_if:kind,person,firm', ['a'], ['']],
  ['required_if:kind,person', ['', 'a'], []],
  ['required_unless:kind,firm', [''], []],
  ['required_unless:kind,person', ['a'], ['']],
  ['required_with:blank,kind', ['a'], ['']],
  ['required_with_all:blank,kind', [''], []],
  ['required_with_all:word,kind', ['a'], ['']],
  ['required_without:blank,kind', ['a'], ['']],
  ['required_without_all:blank,kind', [''], []],
  ['filled', ['a', undefined], ['', null]],
  ['present', ['', null], [undefined]],
  ['prohibited', ['', null], ['a']],
  ['prohibited_if:kind,firm', [''], ['a']],
  ['prohibited_unless:kind,firm', ['a'], []],
  ['accepted', [true, 1, 'yes', 'on'], [false, '', null, ['yes']]],
  ['accepted_if:kind,firm', [true], [false]],
  ['declined', [false, 0, 'no'], [true, '']],
  ['declined_if:kind,person', [true], []],
  ['sometimes|required', [undefined, 'a'], ['']],
  ['nullable|integer', [null, 3], ['x']],
  ['string', ['a', ''], [1, null, ['a']]],
  ['boolean', [true, 0, '1'], ['yes', 2]],
  ['array', [[], { a: 1 }], ['a']],
  ['list', [[]], [{}]],
  ['numeric', [1.5, ' -2e3 ', 10n, '1,5'], ['1,500', '0x10', NaN, true]],
  ['integer', [3, '-3', 3n], [1.5, '3a', null]],
  [
    'email',
    ['a+b@example.org', 'é@bücher.example'],
    ['a@b', 'a b@c.de', 'a@b..de', 'a..b@c.de', 'a@c.de\nb', ['a@c.de']],
  ],
  ['url', ['https://example.org/a?b'], ['example.org', 'javascript://x%0aalert(1)', 'http://']],
  ['url:ftp', ['ftp://example.org'], ['https://example.org']],
  ['uuid', ['123e4567-E89b-12d3-a456-426614174000'], ['123e4567']],
  ['ulid', ['01ARZ3NDEKTSV4RRFFQ69G5FAV'], ['01ARZ3NDEKTSV4RRFFQ69G5FAU']],
  ['ip', ['192.0.2.1', '2001:db8::1'], ['192.0.2.256']],
  ['ipv4', ['192.0.2.1'], ['2001:db8::1']],
  ['ipv6', ['2001:db8::1'], ['192.0.2.1']],
  ['json', ['{"a":1}'], ['{a:1}']],
  ['timezone', ['Europe/Rome'], ['Mars/Olympus']],
  ['hex_color', ['#fff', '#A0b1C2'], ['fff', '#fffff']],
  ['ascii', ['a 1'], ['é']],
  ['alpha', ['Zoë'], ['a1']],
  ['alpha:ascii', ['Zoe'], ['Zoë']],
  ['alpha_num', ['a1'], ['a-1']],
  ['alpha_dash', ['a-1_'], ['a 1']],
  ['lowercase', ['é1'], ['É']],
  ['uppercase', ['É1'], ['é']],
  ['starts_with:a,b', ['bc'], ['cb']],
  ['ends_with:a,b', ['cb'], ['bc']],
  ['doesnt_start_with:a,b', ['cb'], ['bc']],
  ['doesnt_end_with:a,b', ['bc'], ['cb']],
  ['regex:/^(a|b){1,2}$/i|min:2', ['AB'], ['a', 'ac']],
  ['not_regex:/[|/]/', ['ab'], ['a|b', 'a/b']],
  ['digits:3', ['007', 123], ['12', '-12']],
  ['digits_between:2,3', [12], [1, 1234]],
  ['min_digits:2', [12], [1]],
  ['max_digits:2', [12], [123]],
  ['decimal:2', ['1.50', '.25'], ['1.5', '1', 'a.bc']],
  ['decimal:0,2', [1, '1.5'], ['1.505', 'x']],
  ['multiple_of:0.01', [0, 0.07, '98765432.19'], [0.015, 1e-12, 'x']],
  ['min:2', ['ab', 2, [1, 2], ''], ['😀', 1, [1], '5', null]],
  ['numeric|min:2', ['5'], ['1.00']],
  ['max:2', ['😀😀', 2, new Set([1, 2])], ['abc', 3, [1, 2, 3]]],
  ['size:2', ['ab', 2], ['a', 3]],
  ['between:2,3', [2, 3], [1, 4]],
  ['gt:limit', [11], [10]],
  ['gte:10', [10], [9]],
  ['lt:word', ['ab'], ['abc']],
  ['lte:limit', [10], [11]],
  ['date', ['2028-02-29', '2030-01-01T10:00+02:00', new Date(0)], ['2030-02-29', '1/2/2030', new Date(NaN)]],
  ['date_equals:start', [new Date('2030-05-06')], ['2030-05-07']],
  ['after:start', ['2030-05-07'], ['2030-05-06', 'soon']],
  ['after_or_equal:2030-05-06', ['2030-05-06'], ['2030-05-05']],
  ['before:today', ['2001-01-01'], ['2999-01-01']],
  ['before_or_equal:tomorrow', [new Date()], ['2999-01-01']],
  ['in:a,1,"x, y"', ['a', 1, 'x, y'], ['x', ['a'], {}]],
  ['array|in:a,b', [['a', 'b'], []], [['a', 'c']]],
  ['not_in:a', ['b'], ['a', ['a']]],
  ['same:word', ['abc'], ['abd']],
  ['different:word', ['abd'], ['abc']],
  ['confirmed', ['twice'], ['once']],
  ['confirmed:word', ['abc'], ['twice']],
]

test.for(CASES)('%s', ([rules, good, bad]) => {
  expect(good.filter((value) => messagesFor(rules, value).length > 0)).toEqual([])
  expect(bad.filter((value) => messagesFor(rules, value).length === 0)).toEqual([])
  for (const value of bad) expect(messagesFor(rules, value).join()).not.toMatch(/ :\w/)
})

describe('messages', () => {
  test.for([
    ['min:3', 'a', 'The value field must be at least 3 characters.'],
    ['min:3', 1, 'The value field must be at least 3.'],
    ['min:1', [], 'The value field must have at least 1 item.'],
    ['required_if:kind,firm', '', 'The value field is required when kind is firm.'],
    ['same:valueConfirmation', 'a', 'The value field must match value confirmation.'],
    ['after:2030-05-06T10:00', '2001-01-01', 'The value field must be a date after 2030-05-06T10:00.'],
  ])('%s on %j', ([rules, value, message]) => {
    expect(messagesFor(rules, value)).toEqual([message])
  })

  test('every failed rule gives one, unless bail or a failed required stops them', () => {
    expect(messagesFor('email|min:5', 'a')).toHaveLength(2)
    expect(messagesFor('bail|email|min:5', 'a')).toHaveLength(1)
    expect(messagesFor('required|email', null)).toHaveLength(1)
  })
})

test.for([
  ['requird', /"requird" is unknown.*required/],
  ['unique:users', /Use a function/],
  ['min', /Write "min:MIN"/],
  ['between:1', /Write "between:MIN,MAX"/],
  ['max:ten', /takes numbers/],
  ['regex:^a', /needs slashes/],
  ['regex:/(/', /cannot be used/],
  [42, /A rule is a number/],
])('the rule %s is refused when it is read', ([rules, message]) => {
  expect(() => checksFrom(rules)).toThrow(message)
})
