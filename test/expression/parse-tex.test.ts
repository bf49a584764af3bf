import fc from 'fast-check'
import { expect, test } from 'vitest'
import { all, create, evaluate, format, freeVariables, parse, parseTex } from '../../src/index.js'

const scope = {
  a: 2,
  b: 5,
  c: 3,
  x: 0.7,
  y: 1.9,
  x_1: 4,
  a_ij: 6,
  v_max: 7,
  theta: 0.3,
  x2: 8,
  f: (t: number) => t + 1,
}
const shown = (value: unknown) => format(value, 11)
const lines = (text: TemplateStringsArray) => text.raw[0].trim().split(/\s*\n\s*/)

test.each(
  lines`
  \frac{-b+\sqrt{b^2-4ac}}{2a} ⇒ (-b + sqrt(b^2 - 4 a c)) / (2 a)
  \frac12 + \dfrac ab + \tfrac\pi2 + {a \over b} ⇒ 1/2 + a/b + pi/2 + a/b
  \sqrt[3]{-8} \sqrt2 ⇒ -2 sqrt(2)
  x^23 - 2^{3^2} - x^ab ⇒ 3 x^2 - 512 - x^a b
  -x^2 + 2 \cdot -y \times 3 \div 4 ⇒ -x^2 - 1.5 y
  1/2x + 1/2\cdot10^{-2} ⇒ 1 / (2 x) + 0.005
  x_1^2 + x^2_1 + a_{ij} + v_{\max} + v_\text{max} + x2 ⇒ 16 + 16 + 6 + 7 + 7 + 8
  2\pi\theta + e^{i\pi} ⇒ 2 pi theta + e^(i pi)
  \sin^2 x + \cos^2(y) + \sin(x)^2 ⇒ 2 sin(x)^2 + cos(y)^2
  \sin 2x \cos x + \sin x^2 + \sin{x} + \ln\ln b ⇒ sin(2 x) cos(x) + sin(x^2) + sin(x) + log(log(b))
  \sin^{-1} x + \arctan\frac12 + \operatorname{arsinh} x + sin(x) ⇒ asin(x) + atan(0.5) + asinh(x) + sin(x)
  \cos 90^\circ + \sin\left(30^{\circ}\right) + \tan 45° ⇒ 1.5
  \log_2 8 + \log_{10} 100 + \log_c^2 9 + \lg 10 + \log e + \ln|-x| ⇒ 11 + log(x)
  \max(a, b) + \operatorname{mean}\left(a, c\right) + \Gamma(4) ⇒ 13.5
  a(b + c) + f(1) + \left[a + b\right]\bigl(c\bigr) + \left\{a\right\} ⇒ 16 + 2 + 21 + 2
  |a - b| + ||a| - |b|| + |a|b|c| + \left|2\left|-a\right|\right| ⇒ 3 + 3 + 30 + 4
  \lfloor y \rfloor + \left\lceil y \right\rceil + \lvert -a \rvert + \|(3, 4)\| ⇒ 10
  \binom{5}{2} + {b \choose a} + 3! + 50\% + 1\,000 + .5 + 7 \bmod 4 ⇒ 1030
  \begin{pmatrix} 1 & 2 \\ 3 & 4 \\ \end{pmatrix}^\top \begin{bmatrix} a \\ b \end{bmatrix} ⇒ [17, 24]
  \begin{vmatrix} 1 & 2 \\ 3 & 4 \end{vmatrix} ⇒ -2
  \left(\begin{array}{cc} 1 & 2 \\ 3 & 4 \end{array}\right)_{2,1} ⇒ 3
  \begin{cases} 1 & x < 0 \\ 2 & \text{if } x \le 1 \\ 3 & \text{otherwise} \end{cases} ⇒ 2
  $a < c \leq b \land a \ne b$ ⇒ true
  2\frac{1}{2} - 3\tfrac34 + 2\frac{x}{4} + 2\frac32 + y^2\frac12 ⇒ 2.5 - 3.75 + x/2 + 3 + y^2/2
  3.141\,592 + 12\ 500 + 2{,}500{,}000.75 + \frac{48,\!600}{12} + 0{,}5 + 1,000 ⇒ 3.141592 + 12500 + 2500000.75 + 4050 + 1000.5
  2.1\overline{45} + 0.\dot{3} + .\overline{9} ⇒ 118/55 + 4/3
  \sin{\left(x \right)} y + \log{\left(x \right)}^{2} + \sin{(x) + 1} ⇒ sin(x) y + log(x)^2 + sin(x + 1)
  \sin x\,\mathrm{sech}\,y + \max{(a, b)} ⇒ sin(x) sech(y) + 5
  5!! + (2c)!! + 0!! + (3!)! ⇒ 15 + 48 + 1 + 720
  \frac{-b \pm \sqrt{b^2 - 4ac}}{2a} \mp 1 ⇒ [-2, -0.5]
  \boxed{\frac34} + 2 \thinspace x \left. a \middle/ y \right. ⇒ 0.75 + 2 x a / y
  x < 0 \text{ or } x > 0.5 \text{ and } y > 1 ⇒ true
  20^\circ\mathrm{C} ⇒ 20 degC
  9.8\ \text{m/s}^2 + 1\,\mathrm{m\cdot s^{-2}} + 1 \mathrm{\frac{m}{s^2}} ⇒ 11.8 m/s^2
  \exponentialE^{2} + 2\mleft(1+3\mright)\imaginaryI ⇒ e^2 + 8i
  \sum_{i=1}^{b} i^2 + \prod^c_{k=1} (k + a) + \sum_{n=0}^\infty x^n ⇒ 55 + 60 + 1/0.3
  \sum_{j=1}^3 \sum_{k=1}^j k f(j) ⇒ 2 + 9 + 24
  \int_0^a 3x^2 + 1\,dx + \int_1^e \frac{dt}{t} + \int_0^\pi \sin\theta \mathrm{d}\theta ⇒ 13
  \int_0^1\int_0^x xy\,dy\,dx + \int_{ }^{ } \cos x\differentialD x ⇒ 1/8 + sin(x)
  \lim_{x \to 0} \frac{\sin cx}{x} + \lim_{t\to0^-} \frac{|t|}{t} + \lim_{n\to\infty} (1 + 1/n)^n ⇒ 2 + e
  \frac{d}{dx} x^3 + \frac{\partial^2}{\partial y^2} (x y^3) + {d\over dx}\left[a x\right] ⇒ 3 x^2 + 6 x y + a
  5\,\mathrm{cm} + 1 \text{m} ⇒ 105 cm
`.map((line) => line.split(' ⇒ ')),
)('reads %s', (latex, text) => {
  expect(shown(parseTex(latex).evaluate(scope))).toBe(shown(evaluate(text, scope)))
})

test.each(lines`
  1.5e-7 + 2e30 + Infinity
  x_1 + x2 + f(x) + a b c
  2 inch to cm
  5 minute + 3 s
  sin(30 deg) + 90 deg / deg
  [1, 2; 3, 4]' * inv([1, 2; 3, 5]) * transpose([1, 2; 0, 1])
  ([1, 2] .* [3, 4] ./ [5, 6]) .^ 2
  det([1, 2; 3, 4]) + trace([1, 2; 3, 4]) + norm([3, 4]) + variance([1, 2, 4]) + [1, 2][2]
  combinationsWithRep(4, 2) + catalan(3) + bellNumbers(3) + stirlingS2(4, 2)
  conj(2 + i) + re(i) + im(i) + arg(i) + complex(1, 2)
  not (true xor false) or 1 << 2 == 4
`)('reads back %s', (text) => {
  expect(shown(parseTex(parse(text).toTex()).evaluate(scope))).toBe(shown(evaluate(text, scope)))
})

test('reads back the value of any formula', () => {
  const functions =
    'sin cos tanh atan asinh sech exp expm1 log log2 log10 log1p sqrt abs square cube sign'.split(' ')
  const { formula } = fc.letrec<{ formula: string }>((tie) => {
    const part = tie('formula')
    return {
      formula: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom(
          'a',
          'b',
          'x',
          'y',
          'theta',
          'pi',
          'e',
          '2',
          '0.25',
          '13',
          '3!',
          '2 x',
          'round(y)',
          'erf(x)',
          'cbrt(b)',
        ),
        fc.tuple(part, fc.constantFrom(' + ', ' - ', ' * ', ' / '), part).map((parts) => parts.join('')),
        fc
          .tuple(part, fc.constantFrom(' ', ' ^ ', ' / ', ' * '), part)
          .map(([l, op, r]) => `(${l})${op}(${r})`),
        fc.tuple(fc.constantFrom('-', ...functions), part).map(([fn, arg]) => `${fn}(${arg})`),
        fc.tuple(part, part).map(([yes, no]) => `(x < y ? ${yes} : ${no})`),
      ),
    }
  })
  const real = create(all, { predictable: true })
  fc.assert(
    fc.property(
      formula,
      fc.constantFrom('keep', 'auto', 'all'),
      fc.constantFrom(undefined, 'textbook'),
      (text, parenthesis, style) => {
        const node = real.parse(text)
        const value = node.evaluate(scope) as number
        fc.pre(Math.abs(value) < 1e6)
        const again = real.parseTex(node.toTex({ parenthesis, style })).evaluate(scope) as number
        expect(Math.abs(again - value)).toBeLessThanOrEqual(1e-9 * (1 + Math.abs(value)))
      },
    ),
    { seed: 10, numRuns: 2000 },
  )
})

test('takes known names, and the configured type of number', () => {
  expect(String(parseTex('rate \\cdot v_2 + f(x)', { names: ['rate', 'v', 'f'] }))).toBe(
    'rate * v[2] + f * (x)',
  )
  expect(String(create(all, { number: 'BigNumber' }).parseTex('0.1 + 0.2').evaluate())).toBe('0.3')
  expect(() => create(all, { limits: { maxDepth: 5 } }).parseTex('{{{{{{1}}}}}}')).toThrow('maxDepth')
  expect(() => parseTex('{'.repeat(1e5))).toThrow('maxDepth')
})

test.each(lines`
  \frac{1}
  (1 + 2
  \left(1\right]
  1 +
  1 2
  1.2.3
  x^2^3
  \sum_{k=1} k
  \int x
  \int_0 x dx
  \lim x
  \frac{d^2}{dx} x^2
  \frac{dy}{dx}
  \mathrm{a+b}
  \begin{bmatrix} 1 & 2 \\ 3 \end{bmatrix}
  \begin{align} 1 \end{align}
  |a, b|
`)('refuses %s', (latex) => {
  expect(() => parseTex(latex)).toThrow(/in LaTeX \(char \d+\)$/)
})

test('knows which variables a sign binds', () => {
  const names = (latex) => freeVariables(parseTex(latex))
  expect(names(String.raw`\sum_{k=1}^n k x + \int_0^a t\,dt + \frac{d}{dy} y^2`)).toEqual([
    'x',
    'n',
    'a',
    'y',
  ])
  expect(parseTex(String.raw`\sum_{k=1}^3 v_k`).evaluate({ v: [1, 2, 4] })).toBe(7)
})

test('reads primes of functions that an expression defined', () => {
  const own = { x: 3 }
  evaluate('f(t) = t^3', own)
  expect(parseTex("f'(x) + f''(2)").evaluate(own)).toBe(39)
})

test.each(
  lines`
  x_1 + alpha_max ⇒ x_{1}+\alpha_{\mathrm{max}}
  250000 * b * x^(1/2) ⇒ 250000b\sqrt{x}
  (x + 1) / (2 * exp(x)) ⇒ \frac{x+1}{2e^{x}}
  sin(x)^2 * 3 ⇒ \sin^{2}\left(x\right)\cdot3
  integrate("x + 1", "x", 0, "pi") ⇒ \int_{0}^{\pi}\left(x+1\right)\,dx
  summation("k", "k", 1, Infinity) * y ⇒ \left(\sum_{k=1}^{\infty}k\right)y
  limitOf("1 / x", "x", 0, "left") ⇒ \lim_{x\to{0}^{-}}\frac{1}{x}
  derivative("x^2", "x") ⇒ \frac{d}{dx}{x}^{2}
`.map((line) => line.split(' ⇒ ')),
)('writes %s as a textbook does', (text, latex) => {
  expect(parse(text).toTex({ style: 'textbook' }).replaceAll(' ', '')).toBe(latex)
})
