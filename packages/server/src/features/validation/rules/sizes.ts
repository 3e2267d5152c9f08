import { toNumber } from '../../../../../protocol/src/typed-text.js'
import type { Rule, RuleContext, Measure } from '../rule.js'
import { fileMeasure } from './files.js'
import { checkNumbers, countOf, must, numberOf } from './shared.js'

/** The first that gives a size applies, so numeric text under `numeric` is measured as a number and not by its length. */
const MEASURES: readonly Measure[] = [
  fileMeasure,
  {
    sizeOf(value, { siblings }) {
      if (typeof value !== 'string') return numberOf(value)
      return siblings.some((name) => /^(numeric|integer|decimal)$/.test(name))
        ? (numberOf(value) ?? NaN)
        : undefined
    },
    phrase: (bound) => `be ${bound}`,
  },
  { sizeOf: countOf, phrase: (bound) => `have ${bound} items` },
  {
    sizeOf: (value) => (typeof value === 'string' ? Array.from(value).length : undefined),
    phrase: (bound) => `be ${bound} characters`,
  },
]

function measure(value: unknown, context: RuleContext): { size: number; phrase(bound: string): string } {
  for (const kind of MEASURES) {
    const size = kind.sizeOf(value, context)
    if (size !== undefined) return { size, phrase: (bound) => kind.phrase(bound) }
  }
  return { size: NaN, phrase: (bound) => `be ${bound}` }
}

const sized = (
  params: string[],
  bound: string,
  fits: (size: number, ...bounds: number[]) => boolean,
): Rule => ({
  params,
  checkParams: checkNumbers,
  passes: (value, bounds, context) => fits(measure(value, context).size, ...bounds.map(Number)),
  message: (value, context) => must(measure(value, context).phrase(bound)),
})

/** Against a number, or the size of another field. */
const compared = (bound: string, fits: (size: number, other: number) => boolean): Rule => ({
  params: ['other'],
  fields: (params) => params.filter((param) => toNumber(param) === undefined),
  passes: (value, [other = ''], context) =>
    fits(measure(value, context).size, toNumber(other) ?? context.fromOther(other, measure).size),
  message: (value, context) => must(measure(value, context).phrase(`${bound} :other`)),
})

export const sizeRules: Record<string, Rule> = {
  min: sized(['min'], 'at least :min', (size, min = NaN) => size >= min),
  max: sized(['max'], 'at most :max', (size, max = NaN) => size <= max),
  size: sized(['size'], ':size', (size, exact) => size === exact),
  between: sized(
    ['min', 'max'],
    'between :min and :max',
    (size, min = NaN, max = NaN) => size >= min && size <= max,
  ),
  gt: compared('more than', (size, other) => size > other),
  gte: compared('at least', (size, other) => size >= other),
  lt: compared('less than', (size, other) => size < other),
  lte: compared('at most', (size, other) => size <= other),
}
