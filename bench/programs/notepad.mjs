// Lines that a person types, each evaluated once and printed.

const homework = {
  name: 'homework',
  family: 'notepad',
  // A calculator with `ans`: arithmetic, small matrices, complex numbers, and now and then a slip.
  input: (random) =>
    random
      .list(6, () => [
        `${random.int(2, 99)} * (${random.int(2, 99)} - ${random(1, 9).toFixed(2)}) / 7`,
        `ans^2 + ${random.int(3, 9)}!`,
        `log(${random.int(100, 9999)}, 10) + 2 pi`,
        `A = [${random.int(5, 9)}, ${random.int(1, 4)}; ${random.int(1, 4)}, ${random.int(5, 9)}]`,
        `det(A) + A[1, 2] * ${random.int(2, 9)}`,
        `A * [${random.int(1, 9)}, ${random.int(1, 9)}]`,
        `(${random.int(1, 9)} + ${random.int(1, 9)}i) * (2 - ${random.int(1, 9)}i)`,
        `gcd(${random.int(10, 999)}, ${random.int(10, 999)}) == 1`,
        `round(${random(1, 99).toFixed(5)} / 3, 2)`,
        `sum(1:${random.int(5, 40)})`,
      ])
      .flat()
      .concat(`${random.int(1, 999)} * (3 +`),
  run(math, lines) {
    const scope = { ans: 0 }
    return lines.map((line) => {
      try {
        scope.ans = math.evaluate(line, scope)
        return math.format(scope.ans, 8)
      } catch (error) {
        return error.message
      }
    })
  },
}

const recipe = {
  name: 'recipe-page',
  family: 'notepad',
  // A page with quantities and an object, evaluated as one text after each edit.
  input: (random) =>
    random.list(6, () =>
      [
        `guests = ${random.int(2, 14)}`,
        `flour = ${random.int(80, 160)} g * guests  # for the dough`,
        `flour to kg`,
        `milk = ${random(0.05, 0.2).toFixed(3)} l * guests`,
        `price = { flour: ${random(0.8, 2).toFixed(2)}, milk: ${random(0.9, 1.6).toFixed(2)} }`,
        `cost = number(flour, kg) * price.flour + number(milk, l) * price.milk`,
        `ceil(cost / guests, 2)`,
        `${random.int(300, 450)} degF to degC`,
      ].join('\n'),
    ),
  run: (math, pages) =>
    pages.map((page) => math.evaluate(page).entries.map((value) => math.format(value, { precision: 10 }))),
}

export const programs = [homework, recipe]
