/** Every kind of call on which we differ from mathjs, with the reason. docs/migrating.md tells users of them. */
import { alike, outcomeOf, showOutcome } from './outcome.js'
import { run } from './samples.js'

/**
 * A row is a pattern and its reason. The pattern is matched against a line of the form
 * `source => mathjs's outcome => ours`, in which an error starts with `!`.
 */
export const EXCEPTIONS: [RegExp, string][] = [
  // mathjs fails, and we give the value.
  [
    / => !TypeError: (Cannot read prop|\S+ is not a function|Signature not found)/,
    'mathjs fails by accident',
  ],
  [
    / => !.*(convert a( number to a)? Fraction|condition "Fraction"|Dimension must be an Array|Invalid (argument|Param)).* => [^!]/,
    'Fractions work wherever numbers do',
  ],
  [
    /,'(number|BigNumber|Fraction|Complex)'\).* => !.*Cannot convert .* => [^!]/,
    'a datatype does not refuse operands of another type',
  ],
  [/sparse.* => !.*Dimension mismatch.* => [^!]/, 'sparse operands broadcast as dense ones do'],
  [
    /^m\.(factorial|gamma|lgamma|erf|hypot|median|mode|prod|corr|norm|lyap|sylvester|distance|[lu]solve(All)?|lusolve|lup|qr|pinv|rotate|rotationMatrix|zeros|multinomial|unequal)\(.* => !.* => [^!]/,
    'more arguments are accepted',
  ],
  [
    / => !TypeError: Cannot convert \S+ to type/,
    'a datatype is any label, in sparse matrices as in dense ones',
  ],
  [
    /rawArgs = true; return m\.evaluate\('f/,
    'a function in the scope gets raw arguments, as an imported one does',
  ],
  // Both fail.
  [
    /^m\.(erf|mad|median|nullish|range)\(.* => !.* => !/,
    'the error names the function called, and fits our signatures',
  ],
  // mathjs gives a value without meaning, and we refuse.
  [
    / => !\w+: ([Nn]umber of decimals|Dimension must be an integer|Option "precision"|Unknown matrix type|Invalid variable name)/,
    'an option that is out of its range is refused',
  ],
  [
    /^m\.(and|ceil|floor|fix|round|lcm|\w+Shift)\(.* => [^!].* => !/,
    'entries are checked even where a zero operand decides the result',
  ],
  [/evaluate\(".*[|&].* => [^!].* => !/, 'the operands of & and | are always checked'],
  [/^m\.(freqz|zpk2tf|partitionSelect)\((m\.\w+\()?(.*\[\[|.*sparse)/, 'these are defined for vectors only'],
  [/x\.(splitUnit|simplify)\((?!\))/, 'an argument of the wrong type is refused'],
  [/^m\.(norm|sparse)\((m\.matrix\()?\[\[\[/, 'these are defined for two dimensions only'],
  [
    /^m\.divide\(.*determinant is zero$|^m\.deepEqual\(1,new Date|^m\.std\(m\.fraction/,
    'an operand that the operation is not defined for is refused',
  ],
  // Both give a value.
  [
    /^m\.(sylvester|lyap|xgcd\(m\.bignumber|rotat\w+\(.*complex|freqz\(.*,0\.\d+\) )/,
    "mathjs's result is inexact or wrong",
  ],
  [/^m\.(pow|sqrtm)\(m\.sparse/, 'a function of a sparse matrix is sparse'],
  [
    /^m\.(subset|cumsum|sum)\(.*(true|false|\dn|undefined)[,)].* => .* => |^m\.add\(.*sparse.*\dn/,
    'an entry that takes part in no arithmetic keeps its type',
  ],
  [/^m\.freqz\(.*,'number'\)\) => \(h:/, 'the frequencies are returned without a datatype'],
  [/^m\.pinv\(.*fraction/, 'a pseudoinverse that is no inverse is computed in floating point'],
  [/'Fraction'\}\); return m\.range/, 'a range read from text has the configured type of number'],
  [
    /^m\.(sum|mean|min|max|std|variance|quantileSeq)\(m\.sparse/,
    'statistics along a dimension give a dense vector',
  ],
  [
    /^m\.\w+\(.*sparse\([^=]*,'(number|BigNumber|Fraction|Complex)'\)/,
    "results are not converted back to a sparse operand's datatype",
  ],
  [
    /^m\.(atan2|nthRoot|dot\w+|compare|subtract|map|string|num|den|ceil|floor|fix|round)\(.*sparse/,
    'a sparse operand gives the entries that a dense one does, and its storage does not depend on values',
  ],
  [
    /^m\.(gcd|lcm|xgcd|invmod|range|multinomial|stirlingS2|median|combinations\w*|permutations|factorial|re|im)\(.*\dn\b/,
    'bigints give a bigint, and a number among them a number',
  ],
  [
    /^m\.(inv|pinv|qr|lup|divide|conj|ctranspose)\(.* => .*-0[,\]]/,
    'the sign of a computed zero depends on the order of operations',
  ],
  [
    /^m\.(and|nthRoot|ceil|floor|fix|round|\w+Shift|lsolve|usolve|variance|std|qr)\(.* => [^!]*\b0\b/,
    'a zero has the type of the other results',
  ],
  [/^m\.round\(.*complex/, 'the parts of a Complex round as numbers do'],
  [
    /^m\.(zeta|set\w+)\(.*(bignumber|complex|fraction)/,
    'mathjs loses digits in zeta, and members of sets that are objects',
  ],
  [/^m\.format\(.*=>/, 'format always gives a string'],
  [/^m\.ctranspose\([^m[]|evaluate\(".*\)'/, 'the transpose of a scalar that is not complex is that scalar'],
  [/toTex\(\) => .*(\\~|\\[a-z]+(true|false|null))/, 'our LaTeX is valid'],
  [
    /^m\.parse\(".*(\( *\)|%.*\{|% *not)/,
    '() is an empty list, and an error after % is reported where it is',
  ],
  [/ => !Error: Cannot invoke set on a Range/, 'a range is lazy and immutable'],
  [
    /f = (\(\.\.\.a\)|function|\(a,b=1\)).*m\.evaluate/,
    'in an expression, every callback gets indices that start at 1',
  ],
  [
    /('number,number'|Date:|b=1).*(filter|forEach|evaluate)|range.*typed.* => !/,
    'the index is always an array, and errors name the function and class at hand',
  ],
]

const line = (source, ...outcomes) =>
  [source, ...outcomes.map((outcome) => (outcome.error ? '!' : '') + showOutcome(outcome))].join(' => ')

/** The sources on which two instances differ for no listed reason. `isExcused` narrows what is compared. */
export function unexplained(sources, instancesFor, isExcused = (_theirs, _ours) => false) {
  return sources.flatMap((source) => {
    const [theirs, ours] = instancesFor(source).map((m) => outcomeOf(() => run(source, m)))
    if (alike(theirs, ours) || isExcused(theirs, ours)) return []
    const text = line(source, theirs, ours)
    return EXCEPTIONS.some(([pattern]) => pattern.test(text)) ? [] : [text]
  })
}

/** Where an input has several faults, either library may name any of them. */
export const bothRefuse = (theirs, ours) => Boolean(theirs.error && ours.error)
