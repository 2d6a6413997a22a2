import fc from 'fast-check'
import { expect, test } from 'vitest'
import { momentOf } from '../../scene/moment/moment.ts'
import { readCells } from '../../scene/setup/draft/cells.ts'
import { draftOf } from '../../scene/setup/draft/draft.ts'
import { cellsOfDraft } from '../../scene/setup/draft/formula.ts'
import { FIRST_SETUP } from '../../scene/setup/draft/setup.ts'
import { oneQuestion } from '../../testing/lessons.js'
import { cases, seeded } from '../../testing/problems.js'
import { example, momentAt } from '../../testing/scenes.js'
import { isMet, liveText } from './conditions.ts'
import { parseLesson } from './read.ts'
import { sceneYaml } from './sceneYaml.ts'
import { setupFor } from './staging.ts'

test('a captured scene opens as it was', () =>
  fc.assert(
    fc.property(cases(['quadratic', 'well', 'shifted', 'rescaled'], 3), ({ problem }) => {
      const probes = { primalProbe: problem.f.map((_, i) => 1 / (i + 3)), dualProbe: [1 / 7, 0] }
      const setting = { ...probes, views: ['bound', 'landscape'], isLevelled: false, showsGradients: true }
      const draft = draftOf(problem)
      const yaml = sceneYaml({ ...FIRST_SETUP, ...setting, draft }, problem)
      const [step] = parseLesson(`---\ntitle: T\n---\n## S\n\`\`\`scene\n${yaml}\`\`\``).steps
      const opened = setupFor(step.staging, {}, '')
      expect(opened).toMatchObject(setting)
      expect(readCells(cellsOfDraft(opened.draft)).problem).toEqual(readCells(cellsOfDraft(draft)).problem)
    }),
    seeded(60),
  ))

// At σ = 1 the bound is 4.5, and the minimum is 5.
const moment = momentAt(example('active'), { dualProbe: [1, 0] })

test.each([
  ['4 < bound < 5', true],
  ['4 < bound < 4.5', false],
  ['bound ≤ 4.5 and V = 5', true],
  ['hasGap or not isSingular and a > 2', true],
  ['hasGap or not isSingular and a > 3', false],
  ['V - bound != 1/2', false],
  ['secondMinimum > 0 or secondMinimum <= 0', false],
])('%s is %s', (text, wanted) => expect(isMet({ text, line: 1 }, { moment, numbers: { a: 3 } })).toBe(wanted))

test('a live number keeps a secret, and so does anything computed from it', () => {
  const hiding = momentOf(moment.solved, moment.setting, { hidden: ['minimum'] })
  const shown = ['V', 'V - bound', 'minimiser', 'gap', 'bound'].map((text) =>
    liveText(text, { moment: hiding, numbers: {} }),
  )
  expect(shown).toEqual(['?', '?', '?', '?', '4.5'])
})

test.each([
  ['2{{a}}x', '6x'],
  ['x{{a}}', '3x'],
  ['{{a}}{{b}}x', '-36x'],
  ['{{a}}2x', '6x'],
  ['{{b}}^2 x', '144x'],
  ['x - {{b}}', 'x + 12'],
  ['\\frac{{-b}}{{a}}x', '4x'],
  ['0.{{a}}x + {{a}}.5', '0.3x + 3.5'],
])('with a = 3 and b = −12, %s is %s', (typed, meant) => {
  const [one, other] = [typed, meant].map((objective) => {
    const [step] = parseLesson(oneQuestion(`formula: min ${objective} s.t. x^2 <= 1`, ['do: Go.', 'right: V'])).steps
    return cellsOfDraft(setupFor(step.staging, { a: 3, b: -12 }, '').draft)
  })
  expect(one).toEqual(other)
})
