/** Runs the instructions of a numeric program on many rows at once. Each register is a lane. */
import type { Kernel } from '../../core/dispatch/dispatcher.js'
import { createLanes, LANE } from '../../kernels/lanes/lanes.js'
import { powNumbers } from '../../kernels/real/arithmetic.js'
import { CALL, DIVIDE, decode, type Program, SQRT } from './program.js'

type Step = () => void

export interface LaneMachine {
  readonly data: Float64Array
  /** A step for each instruction. */
  prepare(program: Program): Step[]
  /** The first place from `from` on where a register holds NaN, or else `LANE`. */
  nextNaN(register: number, from: number): number
}

type Loop = (out: number, x: number, y: number) => void

function createLaneMachine(): LaneMachine {
  const { data, combine } = createLanes()
  // By opcode. Each is a function of its own over one constant array, which V8 compiles to a tight loop.
  const loops: Loop[] = [
    (out, x, y) => {
      for (let i = 0; i < LANE; i++) data[out + i] = data[x + i] + data[y + i]
    },
    (out, x, y) => {
      for (let i = 0; i < LANE; i++) data[out + i] = data[x + i] - data[y + i]
    },
    (out, x, y) => {
      for (let i = 0; i < LANE; i++) data[out + i] = data[x + i] * data[y + i]
    },
    (out, x, y) => {
      for (let i = 0; i < LANE; i++) data[out + i] = data[x + i] / data[y + i]
    },
    (out, x) => {
      for (let i = 0; i < LANE; i++) data[out + i] = -data[x + i]
    },
    (out, x, y) => call(out, x, y, powNumbers),
    (out, x) => {
      for (let i = 0; i < LANE; i++) data[out + i] = Math.sqrt(data[x + i])
    },
    (out, x) => {
      for (let i = 0; i < LANE; i++) data[out + i] = Math.abs(data[x + i])
    },
    (out, x) => {
      for (let i = 0; i < LANE; i++) data[out + i] = Math.sin(data[x + i])
    },
    (out, x) => {
      for (let i = 0; i < LANE; i++) data[out + i] = Math.cos(data[x + i])
    },
    (out, x) => {
      for (let i = 0; i < LANE; i++) data[out + i] = Math.exp(data[x + i])
    },
    (out, x) => {
      for (let i = 0; i < LANE; i++) data[out + i] = Math.log(data[x + i])
    },
    (out, _, y) => data.copyWithin(out, y, y + LANE),
    (out, x, y) => {
      for (let i = 0; i < LANE; i++) {
        const condition = data[x + i]
        if (condition !== 0) data[out + i] = condition === condition ? data[y + i] : condition
      }
    },
  ]

  function call(out: number, x: number, y: number, kernel: Kernel): void {
    for (let i = 0; i < LANE; i++) {
      const a = data[x + i]
      const b = data[y + i]
      data[out + i] = a === a && b === b ? +kernel(a, b) : Number.NaN
    }
  }

  const prepare = ({ code, kernels }: Program): Step[] =>
    code.map(decode).map(([opcode, ...registers]) => {
      const [x, y, out] = registers.map((register) => register * LANE)
      if (combine && (opcode <= DIVIDE || opcode === SQRT)) return () => combine(opcode, out, x, y)
      return opcode < CALL ? () => loops[opcode](out, x, y) : () => call(out, x, y, kernels[opcode - CALL])
    })

  function nextNaN(register: number, from: number): number {
    let i = from
    while (i < LANE && data[register * LANE + i] === data[register * LANE + i]) i++
    return i
  }

  return { data, prepare, nextNaN }
}

let idle: LaneMachine | undefined

/** One machine serves all calls, unless a getter starts one in the middle of another. */
export function withLaneMachine<Result>(work: (machine: LaneMachine) => Result): Result {
  const machine = idle ?? createLaneMachine()
  idle = undefined
  try {
    return work(machine)
  } finally {
    idle = machine
  }
}
