import { brand } from '../../core/classes.js'
import { isBigNumber } from '../../core/is.js'
import type { BigNumber } from '../../core/types.js'

export type HeapKey = number | bigint | BigNumber

export interface HeapNode<Value = unknown> {
  key: HeapKey
  value: Value
  /** The number of children. */
  degree: number
  _parent: HeapNode<Value> | null
  _children: Set<HeapNode<Value>>
  /** Whether the node has lost a child since it became one itself. */
  _marked: boolean
}

function precedes({ key: x }: HeapNode, { key: y }: HeapNode): boolean {
  if (isBigNumber(x)) return x.lt(String(y))
  return isBigNumber(y) ? y.gt(String(x)) : x < y
}

/** Fredman and Tarjan's priority queue: insertion in constant time, removal in amortized logarithmic time. */
export class FibonacciHeap<Value = unknown> {
  _minimum: HeapNode<Value> | null = null
  _size = 0
  _roots: Set<HeapNode<Value>> = new Set()

  insert(key: HeapKey, value: Value): HeapNode<Value> {
    const node: HeapNode<Value> = {
      key,
      value,
      degree: 0,
      _parent: null,
      _children: new Set(),
      _marked: false,
    }
    this._plant(node)
    this._size++
    return node
  }

  size(): number {
    return this._size
  }

  isEmpty(): boolean {
    return this._size === 0
  }

  clear(): void {
    this._roots.clear()
    this._minimum = null
    this._size = 0
  }

  /** Removes and returns the node with the smallest key, or null if there is none. */
  extractMinimum(): HeapNode<Value> | null {
    const node = this._minimum
    if (node) this.remove(node)
    return node
  }

  /** Removes a node that `insert` returned. */
  remove(node: HeapNode<Value>): void {
    this._cut(node)
    if (!this._roots.delete(node)) return
    for (const child of node._children) this._plant(child)
    this._size--
    this._consolidate()
  }

  private _plant(node: HeapNode<Value>): void {
    node._parent = null
    node._marked = false
    this._roots.add(node)
    if (!this._minimum || precedes(node, this._minimum)) this._minimum = node
  }

  /** Makes a node a root, and likewise each ancestor that thereby loses its second child. */
  private _cut(node: HeapNode<Value>): void {
    const parent = node._parent
    if (!parent) return
    parent._children.delete(node)
    parent.degree--
    this._plant(node)
    if (parent._marked) this._cut(parent)
    else parent._marked = parent._parent !== null
  }

  /** Links roots until no two have the same degree. */
  private _consolidate(): void {
    const byDegree = new Map<number, HeapNode<Value>>()
    for (let root of this._roots) {
      for (let other = byDegree.get(root.degree); other; other = byDegree.get(root.degree)) {
        byDegree.delete(root.degree)
        if (precedes(other, root)) [root, other] = [other, root]
        other._parent = root
        root._children.add(other)
        root.degree++
      }
      byDegree.set(root.degree, root)
    }
    this._roots = new Set()
    this._minimum = null
    for (const root of byDegree.values()) this._plant(root)
  }
}

brand(FibonacciHeap, 'FibonacciHeap')
