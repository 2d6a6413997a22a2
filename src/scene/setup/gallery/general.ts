// Examples that are not quadratic, or that keep some of their constraints.
import { example, type ProgramExample } from './programs.ts'

export const GENERAL: ProgramExample[] = [
  example(
    'budget',
    'Utility on a budget',
    'max log x + log y s.t. 2x + 3y = 12',
    'The multiplier, 1/6, is the marginal utility of money. Maximising xy picks the same point, but its dual gives no bound.',
  ),
  example(
    'entropy',
    'The greatest entropy',
    'max -x log x - y log y s.t. x + y = 1',
    'Two equal probabilities have the greatest entropy. The objective is concave, so there is no gap.',
  ),
  example(
    'water-filling',
    'Water-filling',
    'max log(1 + x) + log(2 + y) s.t. x + y <= 3\nkeeping x >= 0, y >= 0',
    'Both channels are filled to the level 3, which is 1 over the multiplier. The signs of x and y are kept, so they have no multipliers.',
  ),
  example(
    'knapsack',
    'A knapsack',
    'max 10x + 7y + 4z s.t. 5x + 4y + 3z <= 8\nkeeping x, y, z binary',
    'Each way to pack gives a line, and the dual function is the highest of them. Its least value is 15.25, but the maximum is 14.',
  ),
  example(
    'convex-gap',
    'A convex problem with a gap',
    'min exp(-x) s.t. x^2/y <= 0\nkeeping y > 0',
    'No point meets the constraint strictly, so Slater’s condition fails. The minimum is 1, and the best bound is 0.',
  ),
]
