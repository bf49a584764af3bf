const family = 'units'

export const programs = [
  {
    name: 'trip-log',
    family,
    input: (random) =>
      random.list(40, () => ({
        distance: `${random(5, 400).toFixed(1)} ${random.pick(['km', 'mile'])}`,
        minutes: random.int(10, 300),
        fuel: random.int(1, 40),
      })),
    run(math, trips) {
      let total = math.unit('0 km')
      const rows = trips.map(({ distance, minutes, fuel }) => {
        const length = math.unit(distance)
        total = math.add(total, length)
        const speed = math.divide(length, math.unit(minutes, 'minute'))
        return [speed.toNumber('km/h'), math.divide(length, math.unit(fuel, 'l')).toNumber('mile/gal')]
      })
      return { rows, total: total.toNumber('km') }
    },
  },
  {
    name: 'converter',
    family,
    input: (random) =>
      random.list(120, () => [
        random(1, 99),
        ...random.pick([
          ['degF', 'degC'],
          ['lb', 'kg'],
          ['psi', 'bar'],
          ['acre', 'm^2'],
          ['kWh', 'MJ'],
        ]),
      ]),
    run: (math, requests) =>
      requests.map(([amount, from, to]) => math.unit(amount, from).to(to).format({ precision: 5 })),
  },
]
