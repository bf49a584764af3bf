import fc from 'fast-check'
import { expect, test } from 'vitest'
import { bignumber, complex, create, evaluate, format, fraction } from '../../src/index.js'

test.each([
  [1234.5, { locale: 'de-DE' }, '1.234,5'],
  [
    bignumber('-1234567890123456789012.0625'),
    { locale: 'en-US', notation: 'fixed' },
    '-1,234,567,890,123,456,789,012.0625',
  ],
  [complex(1000, 0.5), { notation: 'fixed', precision: 2 }, '1000.00 + 0.50i'],
  [bignumber('999.9'), { notation: 'engineering', precision: 3 }, '1.00e+3'],
  [-1, { notation: 'hex', wordSize: 64 }, '0xffffffffffffffffi64'],
  [2n ** 70n + 255n, { notation: 'hex' }, '0x4000000000000000ff'],
  [-1200n, { notation: 'exponential' }, '-1.2e+3'],
  [bignumber(2.75), { notation: 'bin' }, '0b10.11'],
  [fraction(1, 6), { fraction: 'decimal' }, '0.1(6)'],
  [{ a: [1, complex(2, 3)] }, (x) => `<${x}>`, '{"a": [<1>, <2> + <3>i]}'],
  ['a long text', { truncate: 8 }, '"a lo...'],
])('format(%s, %o)', (value, options, expected) => {
  expect(format(value, options)).toBe(expected)
})

test.each([
  [{ precision: -1 }, /"precision"/],
  [{ lowerExp: 'a' }, /"lowerExp"/],
  [{ locale: '!' }, /"locale"/],
  [{ fraction: 'mixed' }, /"fraction"/],
  [{ notation: 'roman' }, /notation "roman"/],
  [{ notation: 'bin', wordSize: 2 }, /range/],
])('the option %o is refused', (options, message) => {
  expect(() => format(5, options)).toThrow(message)
})

test('formatted text evaluates back to the value', () => {
  const notation = fc.constantFrom('auto', 'fixed', 'exponential', 'engineering')
  const finite = fc.double({ noNaN: true, noDefaultInfinity: true }).filter((x) => x !== 0)
  fc.assert(fc.property(finite, notation, (x, notation) => evaluate(format(x, { notation })) === x))

  const big = create({ number: 'BigNumber' })
  const radix = fc.constantFrom('bin', 'oct', 'hex')
  fc.assert(
    fc.property(
      fc.bigInt(-(2n ** 99n), 2n ** 99n),
      radix,
      (n, notation) => big.evaluate(format(n, { notation, wordSize: 128 })).toFixed() === String(n),
    ),
  )
})
