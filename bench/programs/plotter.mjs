// Typed formulas, sampled at many points.

const heatMap = {
  name: 'heat-map',
  family: 'plotter',
  // Two surfaces on a grid, with one scope whose values change.
  input(random) {
    const k = () => random(0.5, 3).toFixed(3)
    return [
      `sin(${k()} u) * cos(${k()} v) + height / (1 + u^2 + v^2)`,
      `abs(u) < ${k()} and v > -${k()} ? hypot(u, v) : atan2(v, u) * pi`,
    ]
  },
  run(math, formulas) {
    const scope = { u: 0, v: 0, height: 2 }
    return formulas.map((formula) => {
      const code = math.compile(formula)
      const cells = []
      for (let i = 0; i < 900; i++) {
        scope.u = (i % 30) / 5 - 2.9
        scope.v = Math.floor(i / 30) / 5 - 2.9
        cells.push(code.evaluate(scope))
      }
      return cells
    })
  },
}

const curves = {
  name: 'parametric-curves',
  family: 'plotter',
  // A curve from a text, from a tree and from a formula for a point, each evaluated without compiling.
  input(random) {
    const k = () => random(1, 5).toFixed(3)
    return {
      radius: `${k()} + cos(${k()} theta) / 2`,
      height: `tanh(theta / ${k()}) * floor(theta) + theta mod ${k()}`,
      point: `[${k()} cos(theta), sin(${k()} theta)]`,
    }
  },
  run(math, { radius, height, point }) {
    const tree = math.parse(height)
    const code = math.compile(point)
    return Array.from({ length: 200 }, (_, i) => {
      const scope = new Map([['theta', i / 31]])
      return [math.evaluate(radius, scope), tree.evaluate(scope), ...code.evaluate(scope).toArray()]
    })
  },
}

export const programs = [heatMap, curves]
