/** Every kind of call on which we differ from mathjs, with the reason. docs/migrating.md tells users of them. */
import {
  argumentsOf,
  HAS_DEFINITION,
  inMathjs,
  inMathwright,
  inSimplestTypes,
  meetsDefinition,
} from './oracles.js'
import { alike, sameValues, show, untyped } from './outcome.js'

const fails = (outcome, pattern = /./) => pattern.test(outcome.error ?? '')

/** Only the types or the storage of the results differ. */
const valuesAgree = ({ theirs, ours }) => sameValues(theirs, ours)

const agreesInSimplestTypes = ({ source, ours }) => sameValues(inSimplestTypes(source), ours)

/** mathjs refuses, and our value is right by `isRight`. */
const onlyWeAnswer = (error, isRight) => (call) =>
  fails(call.theirs, error) && !call.ours.error && isRight(call)

const weRefuse =
  (error) =>
  ({ theirs, ours }) =>
    !theirs.error && fails(ours, error)

/** Both give a text, or both an error, and the two are the same once `ignored` is taken out. */
const sameTextWithout =
  (ignored) =>
  ({ theirs, ours }) => {
    const [x, y] = [theirs, ours].map(({ error, value }) => (error ?? show(value)).replace(ignored, ''))
    return Boolean(theirs.error) === Boolean(ours.error) && x === y
  }

const bothFail =
  (theirError, ourError) =>
  ({ theirs, ours }) =>
    fails(theirs, theirError) && fails(ours, ourError)

const leavesOf = (outcome) => [untyped(outcome.value)].flat(Infinity)

/** The same entries in the same order, whatever the shape, but for pairs that `excuses` accepts. */
const sameEntries =
  (excuses = () => false) =>
  ({ theirs, ours }) => {
    const [x, y] = [theirs, ours].map(leavesOf)
    const isCollection = Array.isArray(untyped(ours.value))
    return (
      isCollection &&
      x.length === y.length &&
      x.every((entry, i) => alike(entry, y[i]) || excuses(entry, y[i]))
    )
  }

/** What mathjs gives, in the simplest types, for a call that means the same. */
const agreesAs =
  (...replacements) =>
  ({ source, ours }) => {
    const same = replacements.reduce((text, [pattern, by]) => text.replace(pattern, by), source)
    return same !== source && sameValues(inSimplestTypes(same), ours)
  }

/** A row has its reason, the `calls` that it is about, and what `holds` of the two outcomes of such a call. */
export const EXCEPTIONS = [
  // mathjs refuses, and we give the value.
  {
    why: 'types and storages that mathjs refuses give what numbers in dense matrices do',
    holds: onlyWeAnswer(/./, agreesInSimplestTypes),
  },
  {
    why: 'mathjs refuses, is inexact or is wrong, and our result meets the definition',
    calls: HAS_DEFINITION,
    holds: meetsDefinition,
  },
  {
    why: 'where Fractions are configured, a literal may have an exponent, and a shift is exact',
    calls: /1e2.*(<<|>>)|(<<|>>) 1e2/,
    holds: onlyWeAnswer(
      /Invalid argument/,
      agreesAs(
        [/1e2/g, '100'],
        [
          /(\w+|\(3\)') (<<|>>) (mean\(y\)|[^"\])]*)/,
          (_, x, op, by) => `floor(${x} * 2^(${op === '<<' ? '' : '-'}(${by})))`,
        ],
      ),
    ),
  },
  {
    why: 'an entry is unequal to null, as a scalar is',
    calls: /evaluate\(".*[!=]= .*null/,
    holds: onlyWeAnswer(/equalScalar/, agreesAs([/null/g, 'NaN'])),
  },
  {
    why: '() and (1, 2) are lists',
    calls: /^m\.parse\(".*\((\s*\)|.*,)/,
    holds: ({ theirs, ours }) =>
      fails(theirs, /Value expected|Parenthesis \) expected/) &&
      (fails(ours, /^SyntaxError/) || show(ours.value).includes('"ArrayNode"')),
  },
  {
    why: 'a function in the scope gets raw arguments, as an imported one does',
    calls: /rawArgs = true; return m\.evaluate\('f\(a, b\)/,
    holds: onlyWeAnswer(/Undefined symbol a/, ({ ours }) => ours.value === 2),
  },

  {
    why: 'a datatype does not refuse operands of another type',
    calls: /,'number'\)/,
    holds: ({ source, config, theirs, ours }) =>
      fails(theirs, /Cannot convert/) &&
      sameValues(inMathjs(source.replace(/,'number'\)/g, ')'), config), ours),
  },
  {
    why: 'a datatype is any label, in sparse matrices as in dense ones',
    calls: /^m\.(sparse|matrix)\(/,
    holds: onlyWeAnswer(
      /Cannot convert/,
      agreesAs([/\(true\)/, '()'], [/^m\.matrix(.*),'sparse'/, 'm.sparse$1']),
    ),
  },
  {
    why: 'an entry may be undefined or a text',
    calls: /^m\.(apply|mapSlices|matrixFromFunction|subset)\(/,
    holds: onlyWeAnswer(/isZero|boradcast a string/, ({ ours }) =>
      leavesOf(ours).some((entry) => entry === undefined || typeof entry === 'string'),
    ),
  },
  {
    why: 'a size or a list of probabilities may be nested',
    calls: /^m\.(matrixFromFunction|quantileSeq)\(.*\[\[/,
    holds: onlyWeAnswer(
      /Invalid size|prob\.times/,
      (call) =>
        agreesAs([/\[\[.*?\]\]/, 'm.flatten($&)'])(call) ||
        agreesAs([/^(.*),(m\.matrix\()?\[(\[[^[]*\])\](,'dense'(,'number')?\))?/, '$1,$3'])(call),
    ),
  },

  {
    why: 'members of different types are different, also where the types cannot be compared',
    calls: /^m\.setMultiplicity\(/,
    holds: onlyWeAnswer(/Cannot implicitly/, ({ ours }) => ours.value === 0),
  },

  {
    why: 'a bigint combines with a Complex',
    calls: /^m\.std\(\d+n,.*complex/,
    holds: onlyWeAnswer(
      /to Complex/,
      agreesAs([
        /^m\.std\((\d+)n(.*)\)$/,
        'm.std([$1$2].map((x) => (x.isMatrix ? x.valueOf() : x)).flat(2))',
      ]),
    ),
  },

  {
    why: 'the logarithm of a Fraction or bigint that is not positive is that of the number',
    calls: /^m\.log(2|10)?\(.*(0n|fraction\(-)/,
    holds: ({ source, config, ours }) =>
      sameValues(
        inMathjs(
          source
            .replace(/m\.(fraction\((.*?),|bignumber\()/g, (_, __, n) => (n ? `m.divide(${n},` : '('))
            .replace('0n', '0'),
          { ...config, number: 'number' },
        ),
        ours,
      ),
  },
  {
    why: 'a quantity has an inverse, and a negative one no real power',
    calls: /^m\.(pinv|pow)\(m\.unit/,
    holds: (call) =>
      onlyWeAnswer(/./, agreesAs([/pinv\(/, 'divide(1,']))(call) ||
      onlyWeAnswer(/Cannot implicitly/, ({ ours }) => ours.value.value?.digits === 'NaN')(call),
  },

  {
    why: 'an entry of a list may be a matrix',
    calls: /evaluate\("z - \[.*A\]/,
    holds: onlyWeAnswer(
      /subtractScalar/,
      agreesAs([/z - \[([\d.]+), A\]/, '{ a: z - $1, b: z - A }'], [/^(.*)$/, 'Object.values($1)']),
    ),
  },
  {
    why: 'a sparse vector has one position for each entry, and a matrix without entries needs no conversion',
    calls: /^m\.(subset\(m\.sparse|matrixFromFunction\(\[0,)/,
    holds: onlyWeAnswer(
      /Dimension mismatch|Cannot convert 0/,
      (call) =>
        call.ours.value.size?.[0] === 0 ||
        agreesAs([/m\.sparse/, 'm.matrix'], [/^(.*)$/, '$1.valueOf().map((x) => [x])'])(call),
    ),
  },
  {
    why: 'a text beside a Fraction is read as one',
    calls: /^m\.gcd\('1:4'/,
    holds: onlyWeAnswer(/Cannot convert "1:4"/, (call) =>
      meetsDefinition({ ...call, source: call.source.replace("'1:4'", '0.25') }),
    ),
  },

  // Both refuse.
  {
    why: 'the error names the function that was called, and the class at hand',
    holds: (call) =>
      bothFail(/./, /./)(call) &&
      sameTextWithout(/unction (name|erf|map|forEach)|array: \w+|identifier \| /g)(call),
  },
  {
    why: 'the index of a callback in an expression starts at 1, in errors too',
    calls: /m\.evaluate\('(map|forEach|filter)/,
    holds: (call) =>
      bothFail(/callback/, /callback/)(call) && sameTextWithout(/unction \w+|array: \w+|\[[\d,]+\]/g)(call),
  },
  {
    why: 'the error fits our signatures, which are more',
    calls: /^m\.(range|nullish|mad|median)\(/,
    holds: bothFail(
      /^TypeError: (Unexpected type|Cannot calculate)/,
      /^TypeError: (Too few|Cannot calculate)/,
    ),
  },
  {
    why: 'a syntax error is reported where it is: mathjs tries two readings of % and of a number with a radix',
    calls: /^m\.parse\(".*(%|0x1F|\? ?:)/,
    holds: bothFail(/^SyntaxError/, /^SyntaxError/),
  },

  // mathjs gives a value without meaning, and we refuse.
  {
    why: 'mathjs drops what it cannot read after a %',
    calls: /^m\.parse\(".*%/,
    holds: (call) => weRefuse(/^SyntaxError/)(call) && show(call.theirs.value).includes('"ConstantNode",100'),
  },
  {
    why: 'a dimension, a precision and a number of decimals are whole, and a probability is from 0 to 1',
    holds: weRefuse(
      /Dimension must be an integer|Option "precision"|decimals .* must be an integer$|N\/prob must|k out of bounds/,
    ),
  },
  {
    why: 'operands are checked even where a zero decides the result',
    calls: /^m\.(ceil|floor|fix|round|lcm|bitAnd|bitOr|\w+Shift)\(.*\b0\b|evaluate\(".*(<<|>>)/,
    holds: weRefuse(
      /Integers expected|must be integer|Invalid argument: -|Unexpected type|decimals|Exponent must|Cannot implicitly/,
    ),
  },
  {
    why: 'mathjs drops letters after the point of a number with a radix',
    calls: /^m\.parse\(".*0x1F\w*\./,
    holds: weRefuse(/is not a valid number/),
  },
  {
    why: 'the operands of & and | are always checked',
    calls: /evaluate\(".*[|&]/,
    holds: weRefuse(/Unexpected type|Cannot convert "a"|Integers expected/),
  },
  {
    why: 'these are defined for vectors only',
    calls: /^m\.(freqz|zpk2tf|partitionSelect)\(.*(\[\[|sparse)/,
    holds: weRefuse(/actual: Array/),
  },
  {
    why: 'these are defined for two dimensions only',
    calls: /^m\.(norm|sparse|multiply|divide)\(.*\[\[\[/,
    holds: weRefuse(/Invalid matrix dimensions|\(3 > 2\)|has 3 dimensions/),
  },
  {
    why: 'a Fraction is not divided by zero, and a singular matrix has no inverse',
    calls: /^m\.(dotDivide|divide|inv|lyap)\(/,
    holds: weRefuse(/Division by Zero|determinant is zero|it is singular/),
  },
  {
    why: 'an argument of the wrong type is refused',
    calls: /x\.(splitUnit|simplify|set)\((?!\))|^m\.deepEqual\(1,new Date|^m\.std\(m\.fraction/,
    holds: weRefuse(
      /is not a function|String or Unit expected|number NaN|Invalid variable name|Date|Cannot implicitly/,
    ),
  },

  {
    why: 'an empty text names no storage, vectors are of one length, and a share of a sum is not negative',
    calls: /^m\.(diag\(.*''|kldivergence\()/,
    holds: (call) =>
      weRefuse(/Unknown matrix type|Dimension mismatch/)(call) ||
      (/\(-/.test(call.source) && Number.isNaN(call.ours.value)),
  },
  {
    why: 'where Fractions are configured mathjs cannot read 1e2, and so drops it and takes the % for a percentage',
    calls: /% 1e2/,
    holds: weRefuse(/function mod/),
  },

  // Both give a value.
  {
    why: 'as released, a line break after a percentage makes a block, as it does after any other value',
    calls: /%\\n *"\)\.filter/,
    holds: ({ theirs, ours }) =>
      ours.value?.[0]?.[0] === 'BlockNode' && alike(theirs.value, ours.value.slice(1)),
  },
  {
    why: 'the point after a number with a radix belongs to an operator that follows',
    calls: /0x1F\.[*/^]/,
    holds: sameTextWithout(/\.(?=[*/^])/g),
  },
  {
    why: 'a name after a percentage, and what a formatter makes of an amount, stand apart as they do elsewhere',
    calls: /% mod .*toTex|^m\.format\(m\.unit/,
    holds: sameTextWithout(/\\\\(left\(|right\))| /g),
  },
  {
    why: 'an expression equals itself, whatever options are given',
    calls: /^m\.symbolicEqual\((.*),\1,\{/,
    holds: ({ ours }) => ours.value === true,
  },
  {
    why: 'data that are called sorted must be, or the quantile is just some value among them',
    calls: /^m\.quantileSeq\(.*true/,
    holds({ source, ours }) {
      const data = argumentsOf(source).slice(0, 1).flat(3)
      return (
        data.some((x, i) => x < data[i - 1]) &&
        ours.value >= Math.min(...data) &&
        ours.value <= Math.max(...data)
      )
    },
  },
  {
    why: 'mathjs loses members of a multiset. Zeros do not count here: those of a sparse matrix are of another type',
    calls: /^m\.set(Difference|Intersect|SymDifference|Union)\(m\.sparse.*fraction\(0/,
    holds({ source, ours }) {
      const inNumbers = inMathwright(source.replaceAll('m.fraction', 'm.divide'))
      const [x, y] = [inNumbers, ours].map((outcome) => leavesOf(outcome).filter(Boolean))
      return meetsDefinition({ source, ours: inNumbers }) && alike(x, y)
    },
  },
  {
    why: 'a % that touches its number, before a spaced sign, is a percentage',
    calls: /^m\.(evaluate|parse)\(".*\d% [+-] /,
    holds: ({ source, config, ours }) => {
      const spelled = source.replace(
        /(\d+)% (?=[+-] )/g,
        source.startsWith('m.parse') ? '$1 / 100 ' : '($1%) ',
      )
      const theirs = inMathjs(spelled, config)
      if (source.endsWith('toTex()')) return sameTextWithout(/\\\\~|\{\\\\sim\}| /g)({ theirs, ours })
      return sameValues(theirs, ours) || sameValues(inSimplestTypes(spelled), ours)
    },
  },
  {
    why: 'true counts as 1 on the left of |, where mathjs skips the right side',
    calls: /evaluate\("[^"]*[^^]\|/,
    holds: (call) =>
      (!valuesAgree(call) && agreesAs([/"(.*) \| (.*?)"/, '"bitOr(number($1), $2)"'])(call)) ||
      agreesAs([/(true|not false) \|/g, '1 |'])(call),
  },
  {
    why: 'a conversion of units is rounded once',
    calls: /setUnitSystem\('cgs'\)/,
    holds: sameTextWithout(/\.0{13}\d/g),
  },
  {
    why: 'results have the type that the function gives: mathjs turns them back into the datatype of a sparse operand',
    calls: /sparse\(.*'(number|BigNumber|Fraction|Complex)'\)|,'(number|BigNumber|Fraction|Complex)'\)/,
    holds: valuesAgree,
  },
  {
    why: 'a sparse operand gives the entries that a dense one does',
    calls: /sparse/,
    holds: (call) => !valuesAgree(call) && agreesInSimplestTypes(call),
  },
  {
    why: 'a negative shift of a BigNumber is NaN, for a zero too',
    calls: /Shift\(.*m\.bignumber\(0\)/,
    holds: sameEntries((theirs, ours) => theirs === 0 && Number.isNaN(ours)),
  },
  {
    why: 'mathjs makes NaN of a Fraction beside a Complex',
    calls: /^m\.zpk2tf\(.*fraction/,
    holds: agreesInSimplestTypes,
  },
  {
    why: 'negative decimals round to tens and hundreds, where mathjs refuses them or leaves a bigint as it is',
    calls: /^m\.(ceil|floor|fix|round)\(.*,.*-\d/,
    holds({ source, ours }) {
      const [x, decimals] = argumentsOf(source).map((arg) => JSON.stringify(arg))
      const each = `(x, n) => ${source.slice(0, source.indexOf('('))}(x * 10 ** n) / 10 ** n`
      const pairs = `m.add(${x}, m.dotMultiply(${decimals}, 0)), m.add(${decimals}, m.dotMultiply(${x}, 0))`
      const expected = inMathjs(
        `((x, n, each) => Array.isArray(x) ? m.map(x, n, each) : each(x, n))(${pairs}, ${each})`,
      )
      return /^m\.\w+\(\d+n,.*\.5/.test(source)
        ? fails(ours, /must be an integer/)
        : sameValues(expected, ours)
    },
  },
  {
    why: 'words compare with ==',
    calls: /"a\\" [=!]= \\"a/,
    holds: onlyWeAnswer(/Cannot convert "a"/, ({ source, ours }) =>
      sameValues(inMathjs(source.replace(/"a\\"/g, '"1\\"')), ours),
    ),
  },
  {
    why: 'an arrow has syntax errors of its own',
    calls: /^m\.parse\(".*=>.*"\)/,
    holds: bothFail(/^SyntaxError/, /^SyntaxError/),
  },
  {
    why: 'dates have an order and differences',
    calls: /^m\.(equalScalar|mad|max|median|min)\(new Date\(0\)\)/,
    holds: ({ theirs, ours }) =>
      fails(theirs, /Date/) && (fails(ours, /Too few/) || typeof ours.value === 'object'),
  },
  {
    why: 'the parts of a Complex round as numbers do',
    calls: /^m\.round\(.*complex/,
    holds: agreesAs([/-2\.5/g, '-2.500000000002']),
  },
  {
    why: 'our LaTeX is valid',
    calls: /toTex\(\)$/,
    holds: sameTextWithout(/\\\\~|\{\\\\sim\}| (?=true|false|null)/g),
  },
  {
    why: 'a quotient is printed in brackets where the text would otherwise parse to another tree',
    calls: /^m\.(resolve|simplifyCore|parse\(')|[%/].*toString\(\)$/,
    holds: sameTextWithout(/[()]/g),
  },
  {
    why: 'a zero has the type of the other results',
    calls: /^m\.(nthRoot|ceil|floor|fix|round|dot|dotDivide|dotPow|variance|std|mad|\w+Shift)\(/,
    holds: valuesAgree,
  },
  {
    why: 'a bigint keeps all of its digits, where mathjs goes on with a number',
    calls: /\dn\b/,
    holds: valuesAgree,
  },
  {
    why: 'as released, a power of a sparse matrix is sparse, as is a diagonal if that is asked for, and a statistic along a dimension is dense',
    calls: /^m\.(pow|sum|mean|min|max|std|variance|quantileSeq)\(m\.sparse|^m\.diag\(\[\[.*'sparse'/,
    holds: sameEntries(),
  },
  {
    why: 'an entry that takes part in no arithmetic keeps its type',
    calls: /^m\.(subset|cumsum|sum|median|quantileSeq)\(|m\.range\('1:3'\)|>> 0"/,
    holds: valuesAgree,
  },
  {
    why: 'a matrix inside a list counts as its entries',
    calls: /\b(max|variance|std|mad|prod)\(.*(A\]|matrix|sparse)/,
    holds: agreesAs(
      [/\bA\]\)/, 'max(A)])'],
      [
        /^m\.(\w+)\((.*)\)$/,
        (all, name, list) =>
          name === 'evaluate'
            ? all
            : `m.${name}([${list}].map((x) => (x.isMatrix ? x.valueOf() : x)).flat(3))`,
      ],
    ),
  },
  {
    why: 'where mathjs takes Matrix rows for scalars, and gives a value without meaning, they count as Array rows',
    calls:
      /^m\.([lu]+solve|zpk2tf|freqz|sparse|isFinite|mad|median|min|max|std|variance|quantileSeq|partitionSelect)\(.*\[m\.matrix/,
    holds({ source, ours }) {
      const ofRows = inMathwright(source.replace(/m\.matrix\((.*?)\)/g, '$1'))
      return ofRows.error ? Boolean(ours.error) : sameValues(ofRows, ours)
    },
  },
  {
    why: 'rows have no order, data that are called sorted must be, and a count of frequencies is whole',
    calls:
      /^m\.(partitionSelect\(\[\[|quantileSeq\(.*true|freqz\(.*,0\.\d+\)$|matrixFromFunction\(.*\(x\)=>x)/,
    holds: ({ theirs, ours }) =>
      !fails(theirs, /^(?!.*(Invalid size|prob\.times|must be square))./) && typeof ours.value === 'object',
  },
  {
    why: 'the variance of a quantity has the square of its unit, and the sum of one value is that value',
    calls: /^m\.(variance\(m\.unit|sum\(undefined)/,
    holds: ({ theirs, ours }) =>
      theirs.value === 0 && !ours.error && (ours.value === undefined || ours.value.value === 0),
  },
  {
    why: 'every callback gets its index as an array, which in an expression starts at 1',
    calls: /, f = (\(\.\.\.a\)|function|\(a,b=1\))/,
    holds: ({ theirs, ours }) =>
      !theirs.error &&
      alike(theirs.value[0], ours.value?.[0]) &&
      theirs.value[1].length === ours.value?.[1]?.length,
  },
]
