// Programs on vectors and matrices of two to six rows.

const robotArm = {
  name: 'robot-arm',
  family: 'small-matrices',
  // Steers a planar arm of three links to its targets by damped least squares.
  input: (random) => random.table(6, 2, () => random(0.6, 1.4)),
  run(math, targets) {
    const { add, subtract, multiply, transpose } = math
    let angles = [0.3, 0.4, 0.5]
    return targets.map((target) => {
      for (let step = 0; step < 8; step++) {
        const links = math.cumsum(angles).map((angle) => [Math.cos(angle), Math.sin(angle)])
        const reaches = [add(...links), add(links[1], links[2]), links[2]]
        const jacobian = transpose(reaches.map(([x, y]) => [-y, x]))
        const damped = add(multiply(jacobian, transpose(jacobian)), multiply(0.1, math.identity([2, 2])))
        const pull = math.flatten(math.lusolve(damped, subtract(target, reaches[0])))
        angles = add(angles, multiply(transpose(jacobian), pull))
      }
      return angles
    })
  },
}

const stressStates = {
  name: 'stress-states',
  family: 'small-matrices',
  // Turns stress tensors about an axis, and takes their invariants.
  input: (random) =>
    random.list(30, () => ({
      angle: random(0, 3),
      entries: random.table(3, 3, (i, j) => random(-1, 1) + (i === j ? 5 : 0)),
    })),
  run(math, states) {
    const { multiply, transpose } = math
    return states.map(({ angle, entries }) => {
      const given = math.matrix(entries)
      const [c, s] = [Math.cos(angle), Math.sin(angle)]
      const turn = math.matrix([
        [c, -s, 0],
        [s, c, 0],
        [0, 0, 1],
      ])
      const stress = multiply(turn, math.divide(math.add(given, transpose(given)), 2), transpose(turn))
      const deviator = math.subtract(stress, multiply(math.trace(stress) / 3, math.identity(3)))
      const compliance = math.inv(stress)
      return [
        math.det(stress),
        math.norm(deviator, 'fro'),
        ...math.diag(compliance).toArray(),
        ...math.size(stress),
      ]
    })
  },
}

const orbits = {
  name: 'orbits',
  family: 'small-matrices',
  // Moves four bodies under gravity, with vectors as matrices, and checks their angular momentum.
  input: (random) => random.table(4, 6, (i, j) => random(-1, 1) + (j === 0 ? 4 * i : 0)),
  run(math, states) {
    const { add, subtract, multiply } = math
    const bodies = states.map((state) => ({
      x: math.matrix(state.slice(0, 3)),
      v: math.matrix(state.slice(3)),
    }))
    for (let step = 0; step < 15; step++) {
      for (const body of bodies) {
        let pull = math.zeros(3)
        for (const other of bodies) {
          if (other === body) continue
          const gap = subtract(other.x, body.x)
          pull = add(pull, math.divide(gap, math.norm(gap) ** 3))
        }
        body.v = add(body.v, multiply(pull, 0.01))
      }
      for (const body of bodies) body.x = add(body.x, multiply(0.01, body.v))
    }
    return add(...bodies.map(({ x, v }) => math.cross(x, v))).toArray()
  },
}

export const programs = [robotArm, stressStates, orbits]
