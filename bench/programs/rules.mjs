// Rules that an application keeps as text, and applies to many records.

const formValidation = {
  name: 'form-validation',
  family: 'rules',
  // Checks the fields of forms, with helpers in the scope, optional fields and chained comparisons.
  input: (random) => ({
    rules: [
      `${random.int(16, 21)} <= age < ${random.int(60, 99)}`,
      `length(name) > ${random.int(2, 5)} and length(name) < 40`,
      `(address?.floor ?? 0) > ${random.int(1, 6)} xor hasLift`,
      `not isEmpty(email) or compareText(contact, "post") == 0`,
      `income - sum(costs) > ${random(100, 900).toFixed(2)} ? "ok" : concat("short: ", name)`,
    ],
    forms: random.list(120, () => ({
      age: random.int(10, 100),
      name: random.pick(['Al', 'Maria', 'Konstantin']),
      email: random.pick(['', 'a@example.org']),
      contact: random.pick(['post', 'phone']),
      address: random.pick([null, { floor: random.int(0, 9) }]),
      hasLift: random() < 0.5,
      income: random(800, 4000),
      costs: random.list(4, () => random(100, 700)),
    })),
  }),
  run(math, { rules, forms }) {
    const helpers = { length: (text) => text.length, isEmpty: (text) => text === '' }
    return forms.map((form) => {
      const scope = { ...form, ...helpers }
      return rules.map((rule) => math.evaluate(rule, scope))
    })
  },
}

const payroll = {
  name: 'payroll',
  family: 'rules',
  // A pay slip as a block of assignments in a Map, with an imported table lookup.
  setup(math) {
    const instance = math.create(math.all)
    const rates = { north: 0.21, south: 0.18, west: 0.25 }
    instance.import({ taxRate: (region) => rates[region], iff: (test, yes, no) => (test ? yes : no) })
    return instance
  },
  input: (random) => ({
    script: [
      `base = min(hours, 160) * wage`,
      `overtime = max(hours - 160, 0) * wage * ${random(1.2, 1.6).toFixed(3)}`,
      `bonus = iff(grade >= ${random.int(2, 5)} and not probation, base * bonuses[grade], 0)`,
      `gross = base + overtime + bonus`,
      `net = round(gross * (1 - taxRate(region)) - ${random(10, 90).toFixed(2)}, 2)`,
    ].join('; '),
    staff: random.list(120, () => ({
      hours: random(100, 200),
      wage: random(12, 60),
      grade: random.int(1, 5),
      probation: random() < 0.2,
      region: random.pick(['north', 'south', 'west']),
      bonuses: [0, 0.01, 0.02, 0.04, 0.08],
    })),
  }),
  run(math, { script, staff }) {
    const code = math.parse(script).compile()
    return staff.map((person) => {
      const scope = new Map(Object.entries(person))
      code.evaluate(scope)
      return [scope.get('gross'), scope.get('net')]
    })
  },
}

export const programs = [formValidation, payroll]
