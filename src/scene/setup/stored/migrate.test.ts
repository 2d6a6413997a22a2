import { expect, test } from 'vitest'
import { migrated } from './migrate.ts'

const MIGRATIONS = [({ a }) => ({ b: a }), ({ b }) => ({ c: [b] })]

test.each([
  [1, { a: 7 }],
  [2, { b: 7 }],
  [3, { c: [7] }],
])('version %i goes through each later step once, in order', (version, data) =>
  expect(migrated(data, version, MIGRATIONS)).toEqual({ c: [7] }),
)

test.each([
  [4, {}, 'version 4, from a newer Dualscope'],
  [0, {}, 'damaged'],
  [1.5, {}, 'damaged'],
  ['1', {}, 'damaged'],
  [1, null, 'damaged'],
])('version %j of %j is refused', (version, data, cause) =>
  expect(() => migrated(data, version, MIGRATIONS)).toThrow(cause),
)
