import { spend } from '../budget.js'

/** The pattern of a square matrix in compressed columns. */
export interface Pattern {
  index: ArrayLike<number>
  ptr: ArrayLike<number>
}

/** Lists of nodes by degree, doubly linked. */
class DegreeLists {
  readonly degree: Int32Array
  private readonly head: Int32Array
  private readonly next: Int32Array
  private readonly previous: Int32Array
  private lowest = 0

  constructor(count: number) {
    this.degree = new Int32Array(count)
    this.head = new Int32Array(count + 1).fill(-1)
    this.next = new Int32Array(count)
    this.previous = new Int32Array(count)
  }

  insert(node: number, degree: number): void {
    const first = this.head[degree]
    this.degree[node] = degree
    this.next[node] = first
    this.previous[node] = -1
    if (first >= 0) this.previous[first] = node
    this.head[degree] = node
    this.lowest = Math.min(this.lowest, degree)
  }

  remove(node: number): void {
    const before = this.previous[node]
    const after = this.next[node]
    if (after >= 0) this.previous[after] = before
    if (before >= 0) this.next[before] = after
    else this.head[this.degree[node]] = after
  }

  takeLowest(): number {
    while (this.head[this.lowest] < 0) this.lowest++
    const node = this.head[this.lowest]
    this.remove(node)
    return node
  }
}

/** The neighbours of each node in the graph of A + Aᵀ, in stretches of one array. */
function symmetrize({ index, ptr }: Pattern): { start: Int32Array; length: Int32Array; links: Int32Array } {
  const count = ptr.length - 1
  const start = new Int32Array(count + 1)
  for (let j = 0; j < count; j++) {
    start[j + 1] += ptr[j + 1] - ptr[j]
    for (let p = ptr[j]; p < ptr[j + 1]; p++) start[index[p] + 1]++
  }
  for (let j = 0; j < count; j++) start[j + 1] += start[j]
  const links = new Int32Array(start[count])
  const length = new Int32Array(count)
  for (let j = 0; j < count; j++) {
    for (let p = ptr[j]; p < ptr[j + 1]; p++) {
      const i = index[p]
      links[start[i] + length[i]++] = j
      links[start[j] + length[j]++] = i
    }
  }
  const seenBy = new Int32Array(count).fill(-1)
  for (let j = 0; j < count; j++) {
    seenBy[j] = j
    length[j] = 0
    for (let p = start[j]; p < start[j + 1]; p++) {
      if (seenBy[links[p]] !== j) links[start[j] + length[j]++] = links[p]
      seenBy[links[p]] = j
    }
  }
  return { start, length, links }
}

const LIVE = 0
const CLIQUE = 1
const GONE = 2

/**
 * An order of elimination that causes little fill: minimum degree on the quotient graph, in which an
 * eliminated node stands for the clique of its neighbours, with the approximate degrees of Amestoy,
 * Davis and Duff. Nodes that touch much of the graph go last.
 */
export function minimumDegree(pattern: Pattern): Int32Array {
  const { start, length, links } = symmetrize(pattern)
  const count = length.length
  const order = new Int32Array(count)
  const state = new Uint8Array(count)
  const lists = new DegreeLists(count)
  let end = count
  for (let node = count - 1; node >= 0; node--) {
    if (length[node] > 16 + 10 * Math.sqrt(count)) {
      state[node] = GONE
      order[--end] = node
    } else lists.insert(node, length[node])
  }

  // Once a node is a clique, its stretch is in `members`. That may still list nodes that went with it.
  const members: number[] = []
  const cliqueStart = new Int32Array(count)
  const cliqueEnd = new Int32Array(count)
  const cliqueSize = new Int32Array(count)
  const outside = new Int32Array(count)
  const visitedBy = new Int32Array(count).fill(-1)

  function gather(node: number, pivot: number): void {
    if (state[node] !== LIVE || visitedBy[node] === pivot) return
    visitedBy[node] = pivot
    members.push(node)
    lists.remove(node)
  }

  for (let done = 0; done < end; ) {
    const pivot = lists.takeLowest()
    order[done++] = pivot
    state[pivot] = CLIQUE
    const first = members.length
    for (let p = start[pivot]; p < start[pivot] + length[pivot]; p++) {
      const link = links[p]
      if (state[link] !== CLIQUE) gather(link, pivot)
      else {
        for (let q = cliqueStart[link]; q < cliqueEnd[link]; q++) gather(members[q], pivot)
        state[link] = GONE
      }
    }
    const last = members.length
    spend(30 * (last - first + 1))

    // How much of each older clique lies outside the new one.
    for (let q = first; q < last; q++) {
      const node = members[q]
      for (let p = start[node]; p < start[node] + length[node]; p++) {
        const link = links[p]
        if (state[link] !== CLIQUE) continue
        outside[link] = (visitedBy[link] === pivot ? outside[link] : cliqueSize[link]) - 1
        visitedBy[link] = pivot
      }
    }

    let size = last - first
    for (let q = first; q < last; q++) {
      const node = members[q]
      let kept = start[node]
      let external = 0
      for (let p = kept, stop = kept + length[node]; p < stop; p++) {
        const link = links[p]
        const reach =
          state[link] === CLIQUE && link !== pivot
            ? outside[link]
            : +(state[link] === LIVE && visitedBy[link] !== pivot)
        if (reach > 0) links[kept++] = link
        external += reach
      }
      links[kept] = pivot
      length[node] = kept + 1 - start[node]
      outside[node] = external
      // A node with no neighbour beyond the clique causes no further fill.
      if (external > 0) continue
      state[node] = GONE
      order[done++] = node
      size--
    }
    for (let q = first; q < last; q++) {
      const node = members[q]
      if (state[node] === LIVE)
        lists.insert(node, Math.min(Math.min(outside[node], lists.degree[node]) + size - 1, end - done))
    }
    cliqueStart[pivot] = first
    cliqueEnd[pivot] = last
    cliqueSize[pivot] = size
  }
  return order
}
