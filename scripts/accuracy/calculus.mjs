import { relativeError, unlessRefused } from './sweep.mjs'

const { E, PI, abs, atan, cos, cosh, exp, floor, log, sin, sinh, sqrt } = Math
const EULER = 0.5772156649015329

/** Rows of a function, its bounds and its integral in closed form. */
const INTEGRALS = {
  'smooth, with jumps and with peaks': [
    [exp, 0, 1, E - 1],
    [(x) => (x > 0.3 ? 1 : 0), 0, 1, 0.7],
    [(x) => floor(exp(x)), 0, 3, 60 - log(2432902008176640000)],
    [(x) => 2 / (2 + sin(10 * PI * x)), 0, 1, 2 / sqrt(3)],
    [(x) => 1 / (1 + (230 * x - 30) ** 2), 0, 1, (atan(200) + atan(30)) / 230],
    [(x) => 1 + 1 / cosh(8000 * (x - 0.6)), 0, 1, 1 + PI / 8000],
    [(x) => exp(-((x - 5000) ** 2)), -Infinity, Infinity, sqrt(PI)],
    [(x) => (x > 40 && x < 40.5 ? 1 : 0), 0, 100, 0.5],
  ],
  'scales from 1e-30 to 1e30': [1e-30, 1e-10, 1e10, 1e30].flatMap((unit) => [
    [(x) => x * x * exp(-x / unit), 0, Infinity, 2 * unit ** 3],
    [(x) => exp(-((1000 * (x / unit - 1)) ** 2)), 0, Infinity, (unit * sqrt(PI)) / 1000],
    [(x) => exp(-x) + (x / unit / unit) * exp(-x / unit), 0, Infinity, 2],
  ]),
  'singular at a bound or inside': [
    [(x) => x ** -0.9 * log(1 / x), 0, 1, 100],
    [(x) => log(-log(x)), 0, 1, -EULER],
    [(x) => log(abs(x - 0.3)), 0, 1, 0.3 * log(0.3) + 0.7 * log(0.7) - 1],
    [(x) => abs(x - PI / 4) ** -0.8, 0, 1, 5 * ((PI / 4) ** 0.2 + (1 - PI / 4) ** 0.2)],
    [(x) => 1 / Math.cbrt(x - 1), 0, 9, 4.5],
    [(x) => exp(-abs(x - 7)) / sqrt(abs(x - 7)), -Infinity, Infinity, 2 * sqrt(PI)],
  ],
  'oscillating without end': [
    [(x) => sin(x) / x, -Infinity, Infinity, PI],
    [(x) => sin(1e6 * x) / x, 0, Infinity, PI / 2],
    [(x) => (sin(x) / x) ** 2, 0, Infinity, PI / 2],
    [(x) => (sin(x) * cos(x / 3)) / x, 0, Infinity, PI / 2],
    [(x) => cos(x) / sqrt(x), 0, Infinity, sqrt(PI / 2)],
    [(x) => (x * sin(x)) / (1 + x * x), 0, Infinity, PI / 2 / E],
    [(x) => (sin(x) * log(x)) / x, 0, Infinity, (-PI / 2) * EULER],
    [(x) => sin(x * x), 0, Infinity, sqrt(PI / 8)],
  ],
  'formulas that overflow or cancel': [
    [(x) => exp(x) / (1 + exp(x)) ** 2, -Infinity, Infinity, 1],
    [(x) => sinh(x) / sinh(2 * x), 0, Infinity, PI / 4],
    [(x) => (x ** 4 * exp(x)) / (exp(x) - 1) ** 2, 0, Infinity, (4 * PI ** 4) / 15],
    [(x) => 1 / (x ** 5 * (exp(1 / x) - 1)), 0, Infinity, PI ** 4 / 15],
    [(x) => (1 - cos(x)) / x / x, 0, Infinity, PI / 2],
    [(x) => 1 / x / x - 1 / sinh(x) ** 2, 0, Infinity, 1],
    [(x) => 1 / log(x) + 1 / (1 - x), 0, 1, EULER],
  ],
}

const DIVERGENT = [
  [sin, 0, Infinity],
  [(x) => x * sin(x * x), 0, Infinity],
  [(x) => (0.001 + 1 / x) * sin(x), 1, Infinity],
  [(x) => cos(x) / x, 0, Infinity],
  [(x) => 1 / (x - 0.3), 0, 1],
  [(x) => 1 / abs(x - 0.3), 0, 1],
  [(x) => sqrt(1 - x * x), -2, 2],
]

/** Rows of a function, a guess, and the size of its root, or undefined where it has none. */
const ROOTS = [
  [(x) => sqrt(2 - x * x), 0, sqrt(2)],
  [Math.acos, 0.5, 1],
  [(x) => sqrt(x - 5) - 0.01, 0, 5.0001],
  [(x) => Math.asin(x - 100) - 1, 0, 100 + sin(1)],
  [(x) => log(x) + 50, 1, exp(-50)],
  [(x) => exp(-x * x) - 0.5, 30, sqrt(log(2))],
  [(x) => exp(-((x - 500) ** 2)) - 0.5, 0, 500 - sqrt(log(2))],
  [(x) => atan(x) - 1, 1e200, Math.tan(1)],
  [(x) => x - 1e300, 1, 1e300],
  [(x) => 1 / x - 1e30, 1, 1e-30],
  [(x) => (x - 1e5) ** 2, 0, 1e5],
  ...[
    exp,
    (x) => 1 / x,
    (x) => x * x + 1,
    (x) => sqrt(x) + 1e-9,
    (x) => floor(x) - 2.5,
    (x) => sin(x) + 1.0001,
  ].map((f) => [f, 1]),
]

/** Rows of a slope, the end of a span from 0, the initial value, and the final one by SciPy's LSODA at a tolerance of 1e-13. */
const STIFF = {
  Robertson: [
    (_, [a, b, c]) => [-0.04 * a + 1e4 * b * c, 0.04 * a - 1e4 * b * c - 3e7 * b * b, 3e7 * b * b],
    1e11,
    [1, 0, 0],
    [2.0833401497e-8, 8.3333607704e-14, 0.99999997917],
  ],
  'Van der Pol, μ = 1000': [
    (_, [x, v]) => [v, 1000 * (1 - x * x) * v - x],
    2000,
    [2, 0],
    [1.7061677322, -0.00089280970103],
  ],
  HIRES: [
    (_, [a, b, c, d, e, f, g, h]) => [
      -1.71 * a + 0.43 * b + 8.32 * c + 0.0007,
      1.71 * a - 8.75 * b,
      -10.03 * c + 0.43 * d + 0.035 * e,
      8.32 * b + 1.71 * c - 1.12 * d,
      -1.745 * e + 0.43 * f + 0.43 * g,
      -280 * f * h + 0.69 * d + 1.71 * e - 0.43 * f + 0.69 * g,
      280 * f * h - 1.81 * g,
      -280 * f * h + 1.81 * g,
    ],
    321.8122,
    [1, 0, 0, 0, 0, 0, 0, 0.0057],
    [
      0.00073713125733, 0.00014424857263, 5.888729741e-5, 0.0011756513433, 0.0023863561988, 0.0062389682527,
      0.0028499983952, 0.0028500016048,
    ],
  ],
  Oregonator: [
    (_, [a, b, c]) => [77.27 * (b + a * (1 - 8.375e-6 * a - b)), (c - (1 + a) * b) / 77.27, 0.161 * (a - c)],
    360,
    [1, 2, 3],
    [1.0008148703, 1228.1785216, 132.05549429],
  ],
}

const SOLVED = [
  ...[1e-30, 1e-9, 1, 1e23].map((size) => [(_, [y]) => [-y], 20, [size], [size * exp(-20)]]),
  [(_, [a, b]) => [-5 * a, -0.01 * b], 10, [1e-9, 1e23], [1e-9 * exp(-50), 1e23 * exp(-0.1)]],
  [(_, [x, v]) => [v, -x], 20, [1, 0], [cos(20), -sin(20)]],
  [(t) => [t * exp(-t * t)], 20, [0], [0.5]],
  [(t) => [t ** 7], 1, [0], [1 / 8]],
  [(t, [y]) => [(t > 100 ? 1 : 0) - y], 101, [1], [1 - exp(-1)]],
  [(t, [y]) => [-1e3 * (y - cos(t)) - sin(t)], 10, [0], [cos(10)]],
]

export function calculusSweeps(math) {
  const sweep = (name, rows, error, measure, bound) => ({ name, cases: () => rows, error, measure, bound })
  const withEachMethod = (rows) =>
    rows.flatMap((row) => [
      [...row, {}],
      [...row, { method: 'stiff' }],
    ])
  const solve = ([f, end, initial, , options]) => math.solveODE(f, [0, end], initial, options).y
  const finalError = (row) =>
    Math.max(
      ...solve(row)
        .pop()
        .map((y, i) => relativeError(y, row[3][i])),
    )
  const rootError = ([f, guess, size]) => {
    const root = unlessRefused(/^Cannot find a root/, () => math.findRoot(f, guess))
    return root === undefined && size === undefined ? 0 : relativeError(abs(root), size)
  }
  return [
    ...Object.entries(INTEGRALS).map(([kind, rows]) =>
      sweep(
        `\`integrate\`: ${kind}`,
        rows,
        ([f, a, b, value]) => relativeError(math.integrate(f, a, b), value),
        'relative error',
        1e-10,
      ),
    ),
    sweep(
      '`integrate`: divergent or undefined',
      DIVERGENT,
      (row) => +(unlessRefused(/^Cannot integrate/, () => math.integrate(...row)) !== undefined),
      'not refused',
      0,
    ),
    sweep('`findRoot`: far, at an edge, or absent', ROOTS, rootError, 'relative error', 1e-13),
    sweep(
      '`solveODE`: closed forms, from 1e-30 to 1e23',
      withEachMethod(SOLVED),
      finalError,
      'relative error at the end',
      1e-5,
    ),
    ...Object.entries(STIFF).flatMap(([name, row]) => [
      sweep(`\`solveODE\`: ${name}`, withEachMethod([row]), finalError, 'relative error at the end', 1e-6),
      sweep(`\`solveODE\`: ${name}`, withEachMethod([row]), (each) => solve(each).length - 1, 'steps', 2000),
    ]),
  ]
}
