const family = 'money'

export const programs = [
  {
    name: 'loan-schedule',
    family,
    input: (random) => ({ amount: random(5e4, 4e5).toFixed(2), percent: random(2, 7).toFixed(2) }),
    run(math, { amount, percent }) {
      const rate = math.divide(math.bignumber(percent), 1200)
      let balance = math.bignumber(amount)
      const payment = math.round(
        math.divide(math.multiply(balance, rate), math.subtract(1, math.pow(math.add(1, rate), -120))),
        2,
      )
      const rows = []
      while (math.isPositive(balance)) {
        const interest = math.round(math.multiply(balance, rate), 2)
        balance = math.max(math.subtract(math.add(balance, interest), payment), math.bignumber(0))
        rows.push(math.format(balance, { notation: 'fixed', precision: 2 }))
      }
      return rows
    },
  },
  {
    name: 'ledger',
    family,
    setup: (math) => math.create(math.all, { number: 'BigNumber' }),
    input: (random) =>
      random.table(12, 15, () => ({
        amount: random(-500, 900).toFixed(2),
        rate: random(0.8, 1.3).toFixed(4),
      })),
    run(math, accounts) {
      const fee = math.compile('abs(amount) > 100 ? abs(amount) * 0.015 : 1.5')
      return accounts.map((entries) => {
        const amounts = entries.map(({ amount, rate }) =>
          math.floor(math.multiply(math.bignumber(amount), math.bignumber(rate)), 2),
        )
        const fees = amounts.map((amount) => fee.evaluate({ amount }))
        const debits = amounts.filter((amount) => math.smaller(amount, 0))
        return [math.sum(amounts), math.sum(fees), math.min(amounts), debits.length].map(String)
      })
    },
  },
]
