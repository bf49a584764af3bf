export * from '../../functions/calculus/find-root.js'
export * from '../../functions/calculus/minimize.js'
export * from '../../functions/calculus/solve-ode.js'
