import { expect, test } from 'vitest'
import { readProgram } from '../reader/read.ts'
import { glossaryOf, typedNames } from './glossary.ts'

test('a letter that the problem uses itself is not given a textbook’s meaning', () => {
  const { program } = readProgram('max r^2 h s.t. r^2 + r h + q_1 = u, q_1 >= 0 where u = 3')
  const has = { hasMu: false, hasWell: false, hasMatrices: false }
  const kept = glossaryOf(has, 'textbook', typedNames(program))
  expect(Object.keys(glossaryOf(has, 'textbook')).filter((term) => !kept[term])).toEqual(['h', 'u', 'q'])
})
