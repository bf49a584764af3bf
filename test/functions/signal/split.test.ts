import fc from 'fast-check'
import { afterEach, expect, test, vi } from 'vitest'
import { complex, evaluate, fft, ifft, matrix } from '../../../src/index.js'

afterEach(() => vi.unstubAllGlobals())

const wave = (length, rate) => Float64Array.from({ length }, (_, k) => Math.sin(rate * k * k + 1))

test.each([fft, ifft])('%o gives the parts of what a list of Complex values gives', (transform) => {
  const lengths = fc.oneof(
    fc.integer({ min: 1, max: 300 }),
    fc.nat(12).map((power) => 2 ** power),
  )
  const property = fc.property(lengths, fc.boolean(), (length, isReal) => {
    const [re, im] = [wave(length, 1), isReal ? undefined : wave(length, 2)]
    const wanted = transform(Array.from(re, (x, k) => complex(x, im?.[k] ?? 0)))
    expect(transform({ re, im })).toEqual({
      re: Float64Array.from(wanted, (z) => z.re),
      im: Float64Array.from(wanted, (z) => z.im),
    })
    expect(re).toEqual(wave(length, 1))
  })
  fc.assert(property, { numRuns: 50 })
})

test.each([256, 512, 1000, 8192])('a tone of %i samples has one line, and comes back', (n) => {
  const [re, im] = [Math.cos, Math.sin].map((f) =>
    Float64Array.from({ length: n }, (_, k) => f((2 * Math.PI * ((5 * k) % n)) / n)),
  )
  const spectrum = fft({ re, im })
  const back = ifft(spectrum)
  for (let k = 0; k < n; k++) {
    expect(Math.hypot(spectrum.re[k] / n - +(k === 5), spectrum.im[k] / n)).toBeLessThan(2e-15)
    expect(Math.hypot(back.re[k] - re[k], back.im[k] - im[k])).toBeLessThan(5e-15)
  }
})

test('gives the same bits without WebAssembly', async () => {
  const signals = [256, 2048, 300, 256].map((length) => wave(2 * length, 1))
  const transforms = async () => {
    vi.resetModules()
    const { fourier } = await import('../../../src/kernels/fft/fft.js')
    return signals.map((signal) => fourier(signal.slice()).slice())
  }
  const quick = await transforms()
  vi.stubGlobal('WebAssembly', undefined)
  expect(await transforms()).toEqual(quick)
})

test('takes any vector of numbers', () => {
  const wanted = { re: Float64Array.of(10, -2, -2, -2), im: Float64Array.of(0, 2, 0, -2) }
  const entries = [1, 2, 3, 4]
  const view = Float64Array.of(9, ...entries, 9).subarray(1, 5)
  for (const re of [entries, view, Int16Array.from(entries), matrix(entries), matrix(entries, 'packed')])
    expect(fft({ re })).toEqual(wanted)
  expect(evaluate('ifft(fft({re: 1:4})).re[3]')).toBe(3)
  expect(fft({ re: [] })).toEqual({ re: new Float64Array(0), im: new Float64Array(0) })
})

test('a spectrum prints as two lists', () => {
  expect(evaluate('format(fft({re: [1, 2.345]}), 2)')).toBe('{"re": [3.3, -1.3], "im": [0, 0]}')
})

test.each([
  [{}, 'The field "re" in function fft must be a vector of numbers (got undefined)'],
  [{ re: [[1]] }, 'got an entry of type Array'],
  [{ re: [1], im: [complex(1, 2)] }, 'The field "im"'],
  [{ re: [1, 2], im: [1] }, 'must have equal length (2 != 1)'],
])('refuses %o', (signal, message) => expect(() => fft(signal)).toThrow(message))
