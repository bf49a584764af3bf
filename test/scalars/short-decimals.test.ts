import { Decimal } from 'decimal.js'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { bignumber, create, format } from '../../src/index.js'

const numRuns = Number(process.env.RUNS ?? 3000)
const parts = ({ s, e, d }) => ({ s, e, d })

const digits = fc.oneof(
  fc.stringMatching(/^\d{1,5}$/),
  fc.stringMatching(/^\d{1,17}$/),
  fc.stringMatching(/^[0159]{1,16}$/),
  fc.constantFrom('0', '1', '2', '5', '25', '125', '999999999999999', '9007199254740993'),
)
const text = fc.oneof(
  {
    weight: 20,
    arbitrary: fc
      .tuple(fc.constantFrom('', '-'), digits, fc.integer({ min: -24, max: 12 }))
      .map(([s, d, e]) => `${s}${d}e${e}`),
  },
  {
    weight: 20,
    arbitrary: fc
      .tuple(fc.constantFrom('', '-'), digits, fc.integer({ min: -4, max: 0 }))
      .map(([s, d, e]) => `${s}${d}e${e}`),
  },
  { weight: 1, arbitrary: fc.constantFrom('NaN', 'Infinity', '-Infinity') },
)
const settings = fc.record({
  precision: fc.constantFrom(64, 64, 20, 15, 14, 5),
  rounding: fc.constantFrom(4, 4, 4, 0, 3, 6),
  maxE: fc.constantFrom(9e15, 9e15, 9e15, 30, 10),
  minE: fc.constantFrom(-9e15, -9e15, -9e15, -30, -10),
})

const { BigNumber } = create()
const Plain = Decimal.clone()

function agree(operand, work) {
  fc.assert(
    fc.property(settings, text, operand, (chosen, x, y) => {
      const [ours, theirs] = [BigNumber, Plain].map((Big) => parts(work(new (Big.set(chosen))(x), y, Big)))
      expect(ours).toEqual(theirs)
    }),
    { numRuns },
  )
}

test.each(['plus', 'minus', 'times', 'div'])('%s gives the words that decimal.js gives', (method) => {
  agree(text, (x, y, Big) => x[method](new Big(y)))
  agree(text, (x, y) => x[method](Number(y)))
})

test('toDecimalPlaces gives the words that decimal.js gives', () => {
  agree(fc.nat(20), (x, places) => x.toDecimalPlaces(places))
  agree(fc.tuple(fc.nat(4), fc.nat(8)), (x, [places, mode]) => x.toDecimalPlaces(places, mode))
})

test('cmp gives the order that decimal.js gives', () => {
  agree(text, (x, y, Big) => new Big(x.cmp(new Big(y))))
  agree(text, (x, y, Big) => new Big(x.cmp(Number(y))))
})

test('a text or a number is read as decimal.js reads it', () => {
  const outcome = (read) => {
    try {
      return parts(read())
    } catch {
      return 'refused'
    }
  }
  fc.assert(
    fc.property(
      fc.oneof(fc.stringMatching(/^-?\d{0,9}\.?\d{0,9}$/), fc.stringMatching(/^[-.019]{0,5}$/)),
      (x) => {
        expect(outcome(() => bignumber(x))).toEqual(outcome(() => new Decimal(x)))
        expect(parts(bignumber(Number(x)))).toEqual(parts(new Decimal(String(Number(x)))))
      },
    ),
    { numRuns },
  )
})

test('a number is printed as its shortest decimal would be rounded', () => {
  const numbers = fc.oneof(text.map(Number), fc.double()).filter((x) => Number.isFinite(x) && x > 0)
  fc.assert(
    fc.property(numbers, fc.integer({ min: 1, max: 17 }), (x, precision) => {
      const exact = new Decimal(x)
      for (const value of [x, bignumber(x)]) {
        expect(format(value, { notation: 'fixed', precision })).toBe(exact.toFixed(precision))
        expect(format(value, { notation: 'exponential', precision })).toBe(exact.toExponential(precision - 1))
      }
    }),
    { numRuns },
  )
})
