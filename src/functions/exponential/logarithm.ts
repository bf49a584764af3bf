import type { Config } from '../../core/config/config.js'
import { signatures } from '../../core/define.js'
import type { Signatures } from '../../core/dispatch/typed-function.js'
import type { Float } from '../../kernels/big/float.js'
import { logLike } from '../../kernels/complex/exponential.js'
import { logOfInteger } from '../../kernels/real/exponential.js'
import { ratioToNumber } from '../../kernels/real/ratio.js'
import { onBigNumber } from '../../scalars/big-bridge.js'
import type { Complex, ComplexConstructor } from '../../scalars/complex.js'
import { onComplex } from '../../scalars/complex-bridge.js'
import type { Fraction } from '../../scalars/fraction.js'
import { fractionLike, fractionLog } from '../../scalars/fraction-math.js'

/** The scalar signatures of a logarithm to a fixed base, from its kernels for doubles and for positive BigNumbers. */
export function logarithm(
  real: (x: number) => number,
  big: (x: Float, digits: number) => Float,
  Complex: ComplexConstructor,
  config: Config,
  base?: bigint,
): Signatures {
  const ofBig = onBigNumber((x, digits) => (x.m < 0n ? NaN : big(x, digits)), real)
  const ofNegative = (logOfSize: number): Complex | number =>
    config.predictable ? NaN : new Complex(logOfSize, Math.PI * real(Math.E))
  const ofSize = ({ n, d }: Fraction, size: number): number => {
    if (n > 0n && !(size > 1e-300 && size < Infinity)) return logOfInteger(n, real) - logOfInteger(d, real)
    // Near 1, the rounding of the Fraction would be all of its logarithm.
    return Math.abs(size - 1) < 0.25 ? Math.log1p(ratioToNumber(n - d, d)) * real(Math.E) : real(size)
  }
  return signatures({
    Fraction: (x) => {
      if (x.equals(1)) return fractionLike(x, 0n)
      const exact = base && fractionLog(x, fractionLike(x, base))
      if (exact) return exact
      const ofAbs = ofSize(x, Math.abs(x.valueOf()))
      return x.s < 0n && x.n > 0n ? ofNegative(ofAbs) : ofAbs
    },
    number: (x) => (x < 0 ? ofNegative(real(-x)) : real(x)),
    bigint: (x) => (x < 0n ? ofNegative(logOfInteger(-x, real)) : logOfInteger(x, real)),
    Complex: onComplex(logLike(real), (z) => new Complex(real(z.abs()), z.arg() * real(Math.E))),
    BigNumber: (x) =>
      x.isNeg() && !x.isZero() && !config.predictable ? ofNegative(ofBig(x.neg()).toNumber()) : ofBig(x),
  })
}
