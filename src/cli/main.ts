#!/usr/bin/env node
import { evaluate, format } from '../index.js'

const SHOWN_DIGITS = 14

const expressions = process.argv.slice(2)
if (expressions.length === 0) {
  console.error('Usage: mathwright "<expression>" ...')
  process.exitCode = 2
}

try {
  const scope = new Map<string, unknown>()
  for (const expression of expressions) console.log(format(evaluate(expression, scope), SHOWN_DIGITS))
} catch (error) {
  console.error(String(error))
  process.exitCode = 1
}
