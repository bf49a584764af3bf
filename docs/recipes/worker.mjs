import { replacer, sandbox } from 'mathwright'
import workerpool from 'workerpool'

const { evaluate } = sandbox()

workerpool.worker({ evaluate: (text, scope) => JSON.stringify(evaluate(text, scope), replacer) })
