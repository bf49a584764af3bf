import { expect, test } from 'vitest'
import { callsOf } from './corpora/signatures.js'
import { instances, mathjs, mathwright, typedNames } from './instances.js'
import { outcomeOf } from './outcome.js'
import { chooser, run } from './samples.js'

test('each function works in an instance made from its dependencies alone', () => {
  const [theirs, whole] = instances()
  const exported = Object.keys(mathjs).filter((key) => key.endsWith('Dependencies'))
  expect(exported.filter((key) => !mathwright[key])).toEqual([])
  // These look up by name whatever their text mentions.
  const names = typedNames(theirs).filter((name) => !['evaluate', 'help'].includes(name))
  const failures = names.flatMap((name) => {
    const alone = Object.create(whole, {
      [name]: { value: mathwright.create(mathwright[`${name}Dependencies`])[name] },
    })
    const fails = (source, m) => outcomeOf(() => run(source, m)).error
    return callsOf(theirs, name, chooser('', name)).filter(
      (source) => fails(source, alone) && !fails(source, whole),
    )
  })
  expect(failures).toEqual([])
})
