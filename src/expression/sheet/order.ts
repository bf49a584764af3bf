/** The order in which to compute things that depend on each other. Both searches loop, so depth costs no stack. */

/**
 * Hands each strongly connected component that `root` reaches to `finish`, after those that it depends on (Tarjan).
 */
export function eachComponent<Item>(
  root: Item,
  needs: (item: Item) => Item[],
  finish: (component: Item[]) => void,
): void {
  /** An item's place in `open`, or Infinity once it is finished. */
  const places = new Map<Item, number>()
  const open: Item[] = []
  const path: { place: number; lowest: number; pending: Item[] }[] = []
  const enter = (item: Item): void => {
    const place = open.push(item) - 1
    places.set(item, place)
    path.push({ place, lowest: place, pending: needs(item).reverse() })
  }
  enter(root)
  while (path.length > 0) {
    const top = path[path.length - 1]
    const next = top.pending.pop()
    if (next !== undefined) {
      const place = places.get(next)
      if (place === undefined) enter(next)
      else top.lowest = Math.min(top.lowest, place)
      continue
    }
    path.pop()
    if (top.lowest < top.place)
      path[path.length - 1].lowest = Math.min(path[path.length - 1].lowest, top.lowest)
    else {
      const component = open.splice(top.place)
      for (const item of component) places.set(item, Infinity)
      finish(component)
    }
  }
}

/** A shortest way from `start` back to itself, with `start` at both ends. It must lie on a cycle. */
export function cycleThrough<Item>(start: Item, needs: (item: Item) => Item[]): Item[] {
  const cameFrom = new Map<Item, Item>()
  const queue = [start]
  for (let i = 0; i < queue.length && !cameFrom.has(start); i++) {
    for (const next of needs(queue[i])) {
      if (cameFrom.has(next)) continue
      cameFrom.set(next, queue[i])
      queue.push(next)
    }
  }
  const way = [start]
  for (let item = cameFrom.get(start); item !== undefined && item !== start; item = cameFrom.get(item))
    way.push(item)
  return [...way, start].reverse()
}
