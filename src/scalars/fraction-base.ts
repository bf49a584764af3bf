// The build inlines fraction.js in each module that imports it, so only this one may. Changes to its prototype then
// reach no other code.
export { default as Base } from 'fraction.js'
