export * from '../../functions/calculus/find-root.js'
export * from '../../functions/calculus/minimize.js'
