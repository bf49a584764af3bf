import { requireNew } from '../../core/classes.js'
import { bind, type Dependencies, defineValue, type Factory } from '../../core/define.js'
import { FibonacciHeap as Shared } from '../sparse/fibonacci-heap.js'

const guarded = requireNew(Shared)

export type FibonacciHeap = Shared
export const createFibonacciHeapClass: Factory<'FibonacciHeap', typeof Shared> = defineValue(
  'FibonacciHeap',
  [],
  () => guarded,
  { isClass: true },
)
export const FibonacciHeap: typeof Shared = bind(createFibonacciHeapClass)
export const FibonacciHeapDependencies: Dependencies = { createFibonacciHeapClass }
