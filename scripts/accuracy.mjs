// Reproduces the tables of methods in docs/accuracy.md on the built package: npm run accuracy [-- word ...]
import * as math from '../dist/index.js'
import { calculusSweeps } from './accuracy/calculus.mjs'
import { linearSweeps } from './accuracy/linear-algebra.mjs'
import { summarize } from './accuracy/sweep.mjs'

const words = process.argv.slice(2)
console.log('| Problems | Cases | Measure | Worst |\n| --- | --- | --- | --- |')
for (const sweep of [...linearSweeps(math, 1), ...calculusSweeps(math)]) {
  if (words.length > 0 && !words.some((word) => sweep.name.includes(word))) continue
  const { count, worst, culprit } = summarize(sweep)
  console.log(
    `| ${sweep.name} | ${count} | ${sweep.measure} | ${Number.isInteger(worst) ? worst : worst.toExponential(0)} |`,
  )
  if (worst <= sweep.bound) continue
  console.error(`Above the bound of ${sweep.bound}: ${culprit}`)
  process.exitCode = 1
}
