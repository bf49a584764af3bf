/**
 * The share of 100 textbook integrals and equations that mathwright and nerdamer get right.
 * Run `npm run build && node bench/textbook.mjs`, with `--show` to list the misses. mathjs evaluates all answers.
 */
import { execFileSync } from 'node:child_process'
import * as judge from 'mathjs'
import * as mathwright from '../dist/index.js'

const { E, LN2, PI, SQRT2, cbrt, log, sqrt } = Math

const TIME_MS = 10_000

const INTEGRALS = `
  3*x^2-4*x+5; (2*x+1)^7; sqrt(x)+1/x^3; 1/(3*x+2); 2^x; sec(x)^2; tan(x); sec(x); sinh(2*x); 1/sqrt(1-x^2);
  x*exp(x^2); x/(x^2+1); x^2*sqrt(x^3+1); cos(x)*exp(sin(x)); log(x)/x; 1/(x*log(x)); x*sqrt(x+1); exp(x)/(1+exp(2*x));
  sin(sqrt(x)); 1/(1+sqrt(x)); 1/(1+exp(x)); x/(1+x^4); x^3*sqrt(x^2+1); sqrt(1+exp(x));
  x*exp(x); x^2*sin(x); log(x); x^2*log(x); log(x)^2; atan(x); asin(x); x*atan(x); exp(2*x)*cos(3*x); x*sec(x)^2;
  sin(log(x)); x^3*exp(-x^2);
  1/(x^2-1); (3*x+5)/(x^2+4*x+13); x^3/(x-2); 1/(x*(x+1)^2); 1/(x^3+1); 1/(x^2+1)^2; (x^2+1)/(x^3-x); 1/(x^4+1);
  sin(x)^2; cos(x)^3; sin(x)^2*cos(x)^2; sin(x)^3*cos(x)^4; tan(x)^2; sec(x)^3; sin(3*x)*cos(5*x); 1/(2+cos(x));
  sqrt(4-x^2); 1/sqrt(x^2+9); x^2/sqrt(9-x^2); 1/(x^2*sqrt(x^2+4)); 1/sqrt(x^2+2*x+5); sqrt((1-x)/(1+x)); sqrt(tan(x)); exp(-x^2)
`
  .split(';')
  .map((text) => text.trim())

/** The values of the parameters when an answer is checked. */
const SCOPE = { a: 2, b: 7, c: 3 }

/** Each with all of its real solutions, or for a periodic one those from 0 to 2 pi. */
const EQUATIONS = [
  ['3*x+7=22', 5],
  ['2*(x-3)=5*x+1', -7 / 3],
  ['x/2+x/3=10', 12],
  ['x^2-5*x+6=0', 2, 3],
  ['x^2=2', SQRT2, -SQRT2],
  ['2*x^2+3*x-1=0', (-3 + sqrt(17)) / 4, (-3 - sqrt(17)) / 4],
  ['x^2+2*x+5=0'],
  ['4*x^2-12*x+9=0', 1.5],
  ['x^3-6*x^2+11*x-6=0', 1, 2, 3],
  ['x^3=2', cbrt(2)],
  ['x^3-3*x+1=0', ...[2, 4, 8].map((k) => 2 * Math.cos((k * PI) / 9))],
  ['x^4-5*x^2+4=0', 1, -1, 2, -2],
  ['x^4=16', 2, -2],
  ['x^5-x-1=0', 1.1673039782614187],
  ['6*x^3-11*x^2+6*x-1=0', 1, 1 / 2, 1 / 3],
  ['1/x+1/(x+1)=5/6', 2, -0.6],
  ['(x^2-1)/(x-1)=2'],
  ['x/(x-2)=2/(x-2)+3'],
  ['(x+1)/(x-1)=3', 2],
  ['x+1/x=5/2', 2, 0.5],
  ['a*x+b=c', -2],
  ['a*x^2+b*x+c=0', -3, -0.5],
  ['1/x+1/a=1/c', -6],
  ['x^2=a^2', 2, -2],
  ['sqrt(x+1)=3', 8],
  ['sqrt(x+2)=x', 2],
  ['sqrt(x)+sqrt(x+5)=5', 4],
  ['abs(2*x-1)=5', 3, -2],
  ['x^(3/2)=8', 4],
  ['exp(2*x)=5', log(5) / 2],
  ['2^x=32', 5],
  ['2^x=3^(x-1)', log(3) / (log(3) - LN2)],
  ['exp(2*x)-3*exp(x)+2=0', 0, LN2],
  ['log(x-1)=2', E * E + 1],
  ['log(x)+log(x-3)=log(10)', 5],
  ['atan(2*x)=1', Math.tan(1) / 2],
  ['4^x-6*2^x+8=0', 1, 2],
  ['sin(x)=1/2', PI / 6, (5 * PI) / 6],
  ['x*exp(x)=1', 0.5671432904097838],
  ['cos(x)=x', 0.7390851332151607],
]

const valueAt = (text, x) => judge.complex(judge.evaluate(text, { ...SCOPE, x }))
const isNear = (p, q, tolerance) => judge.abs(judge.subtract(p, q)) <= tolerance * (1 + judge.abs(q))

/** A central difference of the answer must match the integrand at three points. */
function isIntegral(answer, integrand) {
  const h = 1e-5
  return [0.31, 0.52, 0.83].every((x) => {
    const slope = judge.divide(judge.subtract(valueAt(answer, x + h), valueAt(answer, x - h)), 2 * h)
    return isNear(slope, valueAt(integrand, x), 1e-6)
  })
}

/** Every answer must satisfy the equation, and every real solution must be among them. */
function areSolutions(answers, equation, expected) {
  const values = answers.map((answer) => valueAt(answer))
  const [left, right] = equation.split('=')
  return (
    values.every((value) => {
      const x = value.im ? value : value.re
      return isNear(valueAt(left, x), valueAt(right, x), 1e-7)
    }) && expected.every((x) => values.some((value) => isNear(value, x, 1e-7)))
  )
}

/** In a process of its own, since some problems make it run on or abort. */
function nerdamer(task, text) {
  const program = `
    const answer = require('nerdamer/all').${task}(process.argv[1], 'x')
    console.log(JSON.stringify(answer.symbol.elements?.map(String) ?? String(answer)))`
  const options = { cwd: new URL('.', import.meta.url), timeout: TIME_MS, stdio: 'pipe' }
  return JSON.parse(execFileSync(process.execPath, ['-e', program, text], options))
}

const LIBRARIES = {
  mathwright: {
    integrate: (text) => String(mathwright.integrate(text, 'x')),
    solve: (text) => mathwright.solve(text, 'x').map(String),
  },
  nerdamer: { integrate: (text) => nerdamer('integrate', text), solve: (text) => nerdamer('solve', text) },
}

const PROBLEMS = [
  ...INTEGRALS.map((text) => ({ task: 'integrate', text, isRight: (answer) => isIntegral(answer, text) })),
  ...EQUATIONS.map(([text, ...expected]) => ({
    task: 'solve',
    text,
    isRight: (answers) => areSolutions(answers, text, expected),
  })),
]

/** An error, an answer that cannot be evaluated, and no answer in time all count as declining. */
function verdict(library, { task, text, isRight }) {
  try {
    return isRight(library[task](text)) ? 'right' : 'wrong'
  } catch {
    return 'declined'
  }
}

const table = {}
for (const [name, library] of Object.entries(LIBRARIES)) {
  table[name] = { integrate: 0, solve: 0, right: 0, declined: 0, wrong: 0 }
  for (const problem of PROBLEMS) {
    const result = verdict(library, problem)
    table[name][result]++
    if (result === 'right') table[name][problem.task]++
    else if (process.argv.includes('--show')) console.log(`${name} ${result}: ${problem.text}`)
  }
}
console.log(`${INTEGRALS.length} integrals and ${EQUATIONS.length} equations`)
console.table(table)
