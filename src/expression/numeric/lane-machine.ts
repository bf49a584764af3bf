/** Runs the instructions of a numeric program on many rows at once. A register becomes a lane. */
import type { Kernel } from '../../core/dispatch/dispatcher.js'
import { createLanes, LANE } from '../../kernels/lanes/lanes.js'
import { computationOf, isSkip, type LaneLoop, OP } from './opcodes.js'
import { decode, type Program } from './program.js'

type Step = () => void

export interface LaneMachine {
  readonly data: Float64Array
  /** A step for each instruction that computes. Both branches of a choice are computed, and inputs are the caller's to fill. */
  prepare(program: Program, laneOf: (register: number) => number): Step[]
  /** The first place from `from` on where a register holds NaN, or else `LANE`. */
  nextNaN(register: number, from: number): number
}

function createLaneMachine(): LaneMachine {
  const { data, combine } = createLanes()

  function call(out: number, x: number, y: number, kernel: Kernel): void {
    for (let i = 0; i < LANE; i++) {
      const a = data[x + i]
      const b = data[y + i]
      data[out + i] = a === a && b === b ? +kernel(a, b) : Number.NaN
    }
  }

  /** Made once each, by opcode. */
  const loops: (LaneLoop | undefined)[] = []

  const prepare = ({ code, kernels }: Program, laneOf: (register: number) => number): Step[] =>
    code
      .map(decode)
      .filter(([opcode]) => opcode !== OP.read && !isSkip(opcode))
      .map(([opcode, ...registers]) => {
        const [x, y, out] = registers.map((register) => laneOf(register) * LANE)
        const { simd, lanes, kernel } = computationOf(opcode, kernels)
        if (combine && simd !== undefined) return () => combine(simd, out, x, y)
        loops[opcode] ??= lanes?.(data)
        const loop = loops[opcode]
        return loop ? () => loop(out, x, y) : () => kernel && call(out, x, y, kernel)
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
