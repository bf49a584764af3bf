/** The instruction set of the numeric tier, and what each instruction is to each of the three back ends. */
import type { Kernel } from '../../core/dispatch/dispatcher.js'
import { LANE } from '../../kernels/lanes/lanes.js'
import * as real from '../../kernels/real/arithmetic.js'

export const OP = {
  add: 0,
  subtract: 1,
  multiply: 2,
  divide: 3,
  negate: 4,
  power: 5,
  sqrt: 6,
  abs: 7,
  sin: 8,
  cos: 9,
  exp: 10,
  log: 11,
  /** These two give `y` if `x` is true, or false, and else leave the result as it is. Truth values are 1 and 0. */
  keepIfTrue: 12,
  keepIfFalse: 13,
  /** These two pass over as many instructions as the result field says. */
  skipIfFalse: 14,
  skipIfTrue: 15,
  /** Fetches `reads[x]` from the scope. */
  read: 16,
  /** `call + k` calls `kernels[k]`. */
  call: 17,
} as const

export type Opcode<Name extends keyof typeof OP> = (typeof OP)[Name]

/** Computes the lane at `out` from those at `x` and `y`. */
export type LaneLoop = (out: number, x: number, y: number) => void

/** An instruction that computes a value. A NaN among its operands must give NaN. */
export interface Computation {
  /** The kernel that it stands for. */
  readonly kernel?: Kernel
  /** As JavaScript, over the operands `x` and `y`, with `f` for the kernel. */
  readonly source: string
  /** A loop of its own over one constant array, which V8 compiles to tight code. Without one, lanes call the kernel. */
  readonly lanes?: (data: Float64Array) => LaneLoop
  /** Its number in lanes.as.ts, if it has a form in SIMD. */
  readonly simd?: number
}

type ComputingOpcode = Opcode<Exclude<keyof typeof OP, 'skipIfFalse' | 'skipIfTrue' | 'read' | 'call'>>

const TABLE: Record<ComputingOpcode, Computation> = {
  [OP.add]: {
    kernel: real.addNumbers,
    source: 'x + y',
    simd: 0,
    lanes: (data) => (out, x, y) => {
      for (let i = 0; i < LANE; i++) data[out + i] = data[x + i] + data[y + i]
    },
  },
  [OP.subtract]: {
    kernel: real.subtractNumbers,
    source: 'x - y',
    simd: 1,
    lanes: (data) => (out, x, y) => {
      for (let i = 0; i < LANE; i++) data[out + i] = data[x + i] - data[y + i]
    },
  },
  [OP.multiply]: {
    kernel: real.multiplyNumbers,
    source: 'x * y',
    simd: 2,
    lanes: (data) => (out, x, y) => {
      for (let i = 0; i < LANE; i++) data[out + i] = data[x + i] * data[y + i]
    },
  },
  [OP.divide]: {
    kernel: real.divideNumbers,
    source: 'x / y',
    simd: 3,
    lanes: (data) => (out, x, y) => {
      for (let i = 0; i < LANE; i++) data[out + i] = data[x + i] / data[y + i]
    },
  },
  [OP.negate]: {
    kernel: real.negateNumber,
    source: '-x',
    lanes: (data) => (out, x) => {
      for (let i = 0; i < LANE; i++) data[out + i] = -data[x + i]
    },
  },
  [OP.power]: { kernel: real.powNumbers, source: 'x === x ? f(x, y) : x' },
  [OP.sqrt]: {
    kernel: Math.sqrt,
    source: 'f(x)',
    simd: 4,
    lanes: (data) => (out, x) => {
      for (let i = 0; i < LANE; i++) data[out + i] = Math.sqrt(data[x + i])
    },
  },
  [OP.abs]: {
    kernel: Math.abs,
    source: 'f(x)',
    lanes: (data) => (out, x) => {
      for (let i = 0; i < LANE; i++) data[out + i] = Math.abs(data[x + i])
    },
  },
  [OP.sin]: {
    kernel: Math.sin,
    source: 'f(x)',
    lanes: (data) => (out, x) => {
      for (let i = 0; i < LANE; i++) data[out + i] = Math.sin(data[x + i])
    },
  },
  [OP.cos]: {
    kernel: Math.cos,
    source: 'f(x)',
    lanes: (data) => (out, x) => {
      for (let i = 0; i < LANE; i++) data[out + i] = Math.cos(data[x + i])
    },
  },
  [OP.exp]: {
    kernel: Math.exp,
    source: 'f(x)',
    lanes: (data) => (out, x) => {
      for (let i = 0; i < LANE; i++) data[out + i] = Math.exp(data[x + i])
    },
  },
  [OP.log]: {
    kernel: Math.log,
    source: 'f(x)',
    lanes: (data) => (out, x) => {
      for (let i = 0; i < LANE; i++) data[out + i] = Math.log(data[x + i])
    },
  },
  // A back end that skips meets these only where the condition holds. Lanes skip nothing.
  [OP.keepIfTrue]: {
    source: 'y',
    lanes: (data) => (out, x, y) => {
      for (let i = 0; i < LANE; i++) {
        const condition = data[x + i]
        if (condition !== 0) data[out + i] = condition === condition ? data[y + i] : condition
      }
    },
  },
  [OP.keepIfFalse]: {
    source: 'y',
    lanes: (data) => (out, x, y) => {
      for (let i = 0; i < LANE; i++) if (data[x + i] === 0) data[out + i] = data[y + i]
    },
  },
}

const COMPUTATIONS: readonly Computation[] = Object.values(TABLE)

/** What an instruction computes. Not for skips and reads. */
export const computationOf = (opcode: number, kernels: readonly Kernel[]): Computation =>
  opcode < OP.call
    ? COMPUTATIONS[opcode]
    : { kernel: kernels[opcode - OP.call], source: 'x === x && y === y ? +f(x, y) : NaN' }

/** The opcode of a kernel that has an instruction of its own, or else -1. */
export const ownOpcode = (kernel: Kernel): number => COMPUTATIONS.findIndex((each) => each.kernel === kernel)

export const isSkip = (opcode: number): boolean => opcode === OP.skipIfFalse || opcode === OP.skipIfTrue
