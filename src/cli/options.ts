const NUMBER_TYPES = ['number', 'BigNumber', 'bigint', 'Fraction'] as const
const PARENTHESES = ['keep', 'auto', 'all'] as const

/** The default of the `maxDigits` limit. */
const MAX_PRECISION = 1e6

export interface Options {
  /** Expressions and file names, in order. */
  inputs: string[]
  output: 'value' | 'json' | 'tex' | 'string'
  parenthesis: (typeof PARENTHESES)[number]
  number: (typeof NUMBER_TYPES)[number]
  precision?: number
  request?: 'help' | 'version'
}

export class UsageError extends Error {}

export const USAGE = `Usage: mathwright [options] [expression | file | -] ...

Evaluates expressions and script files in order, with shared variables.
Given none, it reads standard input, or opens a prompt in a terminal.

Options:
  --number=TYPE        number (default), BigNumber, bigint or Fraction
  --precision=DIGITS   significant digits (default 14, or 64 for BigNumber)
  --json               print each result as one line of JSON
  --tex                print LaTeX instead of evaluating
  --string             print tidied text instead of evaluating
  --parenthesis=MODE   keep (default), auto or all, for --tex and --string
  -v, --version        print the version
  -h, --help           print this text

Examples:
  mathwright "12.7 cm to inch"
  mathwright --number=BigNumber --precision=50 "sqrt(2)"
  mathwright loan.txt "payment * 12"`

function choose<Choice extends string>(flag: string, value: string, choices: readonly Choice[]): Choice {
  const choice = choices.find((each) => each.toLowerCase() === value.toLowerCase())
  if (!choice) throw new UsageError(`${flag} must be one of ${choices.join(', ')}, not "${value}"`)
  return choice
}

function readPrecision(value: string): number {
  const digits = Number(value)
  if (Number.isInteger(digits) && digits >= 1 && digits <= MAX_PRECISION) return digits
  throw new UsageError(`--precision must be a whole number from 1 to ${MAX_PRECISION}, not "${value}"`)
}

/** Node's `parseArgs` would take `-2 + 3` and `-pi` for flags. */
export function readOptions(args: readonly string[]): Options {
  const options: Options = { inputs: [], output: 'value', parenthesis: 'keep', number: 'number' }
  const rest = [...args]
  for (let arg = rest.shift(); arg !== undefined; arg = rest.shift()) {
    const [, flag, attached] = /^(-[hv]$|--$|--[a-z][^=]*)(?:=(.*))?/is.exec(arg) ?? []
    const value = (): string => attached ?? rest.shift() ?? ''
    if (!flag) options.inputs.push(arg)
    else if (flag === '--') options.inputs.push(...rest.splice(0))
    else if (flag === '--number') options.number = choose(flag, value(), NUMBER_TYPES)
    else if (flag === '--parenthesis') options.parenthesis = choose(flag, value(), PARENTHESES)
    else if (flag === '--precision') options.precision = readPrecision(value())
    else if (arg === '--help' || arg === '-h') options.request = 'help'
    else if (arg === '--version' || arg === '-v') options.request = 'version'
    else {
      const output = (['json', 'tex', 'string'] as const).find((name) => arg === `--${name}`)
      if (!output) throw new UsageError(`Unknown option ${arg}`)
      if (options.output !== 'value' && options.output !== output)
        throw new UsageError(`--${options.output} and ${arg} cannot be combined`)
      options.output = output
    }
  }
  return options
}
