import { outcomes } from './outcomes.js'

outcomes(
  {},
  `
  distance(2^600 * [0, 3], 2^600 * [4, 0]) / 2^600 => 5
  distance([1, 2], [3, 4, -1]) => 2
  distance([3, 4, 9], [0, 0, 0, 0, 0, 2]) => 5
  distance([0, 0; 3, 4; 3, 0]) => [5, 3, 4]
  distance(fraction([0, 0]), fraction([3, 4])) => 5
  distance({pointOneX: 0, pointOneY: 0}, {pointTwoY: 5, pointTwoX: 12}) => 13
  distance({pointX: 1, pointY: 2}, {lineOnePtX: 0, lineOnePtY: 0}, {lineTwoPtX: 1, lineTwoPtY: 0}) => 2
  distance({a: 0, b: 0}, {c: 1, d: 1}) => !Key names do not match
  distance({pointOneX: "a", pointOneY: 0}, {pointTwoX: 1, pointTwoY: 1}) => !Values of pointOneX and pointOneY
  distance([1, 1], [0, 0], [0, 0]) => !should not be same
  distance([1], [1, 2]) => !Invalid Arguments
  distance([1, 2]) => !Incorrect array format
  intersect([0, 0], 2^-60 * [4, 4], 2^-60 * [0, 2], 2^-60 * [2, 0]) * 2^60 => [1, 1]
  intersect([0, 0], [0.1, 0.3], [1, 0], [1.3, 0.9]) => null
  intersect([0, 0, 0], [2, 2, 2], [2, 0, 1], [0, 2, 1]) => [1, 1, 1]
  intersect([0, 0, 0], [1, 0, 0], [0, 0, 1], [0, 1, 1]) => null
  intersect([0, 0, 0], [1, 1, 1], [1, 1, 1, 6]) => [2, 2, 2]
  intersect(bignumber([0, 0, 0]), [1, 0, 0], [0, 0, 1, 1]) => null
  intersect(fraction([0, 0]), fraction([1, 1]), fraction([0, 1]), fraction([1, -1])) => [1/3, 1/3]
  intersect([0, 0], [1, 1, 1], [1, 0], [0, 1]) => !expected for second argument
`,
)
