// The types are also at `math.`, and a program's own complex.js is left as it is.
import { Complex } from 'complex.js'
import 'mathwright'

export const rowCount = (table: math.Matrix): number => table.size()[0]

// @ts-expect-error Only our copy has this method.
new Complex(1, 2).toPolar()
