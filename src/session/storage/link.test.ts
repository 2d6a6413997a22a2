import { gzipSync } from 'node:zlib'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import references from '../../../fixtures/cases.json'
import fixture from '../../../fixtures/link-v1.json'
import second from '../../../fixtures/link-v2.json'
import fourth from '../../../fixtures/link-v4.json'
import third from '../../../fixtures/link-v3.json'
import { parseFormula } from '../../core/parse.ts'
import { ProblemError } from '../../core/problem/problem.ts'
import { draftOf } from '../../scene/setup/draft/draft.ts'
import { subjectOfDraft, traitsOfDraft, withFormula } from '../../scene/setup/draft/formula.ts'
import { FIRST_SETUP } from '../../scene/setup/draft/setup.ts'
import { traitsOfMatrices } from '../../scene/setup/traits.ts'
import { chosenViews, VIEW_IDS } from '../../scene/setup/views.ts'
import { cases, KINDS, randomSource, seeded } from '../../testing/problems.js'
import { formatLink, formatLocalLink, parseLink } from './link.ts'

const open = (link) => (({ setup, step }) => setup ?? step)(parseLink(link, () => undefined))
/** A stored draft of version 1 or 2 without its formula, as it is opened. */
const asOpened = ({ draft: { name, formula, cells }, ...setting }) => ({
  ...setting,
  draft: formula ? { name, formula } : { name, cells },
})
const linkTo = (text) => `v=1&s=${gzipSync(text).toString('base64url')}`

test('a version 1 link opens whole', () =>
  expect(open(fixture.link)).toMatchObject({
    ...fixture.session,
    dualProbe: [fixture.session.dualProbe.sigma, fixture.session.dualProbe.varsigma],
    lesson: { id: 'weak', step: '2' },
  }))

test('a version 2 link opens whole', () =>
  expect(open(second.link)).toMatchObject({ ...asOpened(second.session), dualProbe: [3.5, 4], letters: 'paper' }))

test('a version 3 link opens whole, in its own letters and views', () => {
  const { usesLambda, ...session } = third.session
  expect(open(third.link)).toMatchObject({
    ...asOpened(session),
    letters: usesLambda ? 'lambda' : 'paper',
    layout: 'overview',
  })
})

test('a version 4 link opens whole', () => expect(open(fourth.link)).toMatchObject(fourth.session))

test('a stored interval stays one constraint until it is edited', () => {
  const { draft } = open(
    linkTo(
      JSON.stringify({
        draft: { ...draftOf(parseFormula('min -x^2 s.t. 0 <= x <= 1')), formula: 'min -x^2 s.t. 0 <= x <= 1' },
      }),
    ),
  )
  expect([draft, withFormula(draft, draft.formula)].map((one) => traitsOfDraft(one).constraints)).toEqual([1, 2])
})

test('a stored formula that could not be read then is read now', () => {
  const { draft } = open(
    linkTo(JSON.stringify({ draft: { ...fixture.session.draft, formula: 'min x^2 s.t. x >= 1' } })),
  )
  expect(draft).toEqual({ name: fixture.session.draft.name, formula: 'min x^2 s.t. x >= 1' })
})

test('a version 1 link that names no views keeps the ones that it had, and may name a new one', () => {
  const viewsOf = (link) => chosenViews(open(link), traitsOfMatrices('fraction', 2)).map(({ id }) => id)
  const old = ['landscape', 'domain', 'surface', 'bound', 'profile', 'terms']
  for (const link of ['v=1&example=wall', 'example=wall', linkTo(JSON.stringify({ draft: fixture.session.draft }))]) {
    expect(viewsOf(link)).toEqual(old)
  }
  expect(viewsOf('v=2&example=wall')).toEqual(old.with(5, 'support'))
  expect(viewsOf(linkTo(JSON.stringify({ draft: fixture.session.draft, views: ['support'] })))).toEqual(['support'])
})

test.each(references.filter(({ id, mu }) => id.startsWith('example/') && !mu))(
  'the short link to $id keeps its data',
  ({ id, problem }) => {
    const link = `v=1&example=${id.slice(8)}`
    expect(subjectOfDraft(open(link).draft).paper).toEqual(problem)
    expect(formatLink(open(link))).toBe(link)
  },
)

const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0)
const settings = fc.record({
  mu: fc.option(number),
  dualProbe: fc.option(fc.array(fc.option(number), { maxLength: 3 })),
  primalProbe: fc.option(fc.array(number, { maxLength: 4 })),
  views: fc.subarray(VIEW_IDS),
})

test('any session round-trips exactly, an invalid draft too', () =>
  fc.assert(
    fc.property(cases(Object.keys(KINDS), 5), settings, fc.string({ unit: 'binary' }), ({ problem }, setting, text) => {
      const session = {
        ...FIRST_SETUP,
        ...setting,
        draft: {
          name: text,
          ...(text && { unread: `${text} <` }),
          cells: { ...draftOf(problem).cells, delta: [[text]] },
        },
      }
      expect(open(formatLink(session))).toEqual(session)
    }),
    seeded(300),
  ))

test('a link cut short anywhere is refused', () => {
  for (let length = 0; length < fixture.link.length; length++) {
    expect(() => open(fixture.link.slice(0, length))).toThrow(ProblemError)
  }
})

test('a link with a changed character is refused, or means the same', () =>
  fc.assert(
    fc.property(fc.nat(fixture.link.length - 1), fc.constantFrom(...'Aa0_-%&=.'), (at, character) => {
      let session
      try {
        session = open(fixture.link.slice(0, at) + character + fixture.link.slice(at + 1))
      } catch (error) {
        return void expect(error).toBeInstanceOf(ProblemError)
      }
      expect(session).toEqual(open(fixture.link))
    }),
    seeded(1500),
  ))

test.each([
  ['v=99&s=abc', 'version 99, from a newer Dualscope'],
  ['v=1&example=two-we', 'no example “two-we”'],
  // Cut off, so that only a reader that stops early can name the limit.
  [linkTo(' '.repeat(20_000_000)).slice(0, 12_000), 'past the limit of 5 MB'],
  [
    linkTo(
      JSON.stringify({ draft: { ...fixture.session.draft, cells: { ...fixture.session.draft.cells, f: [['1']] } } }),
    ),
    'damaged',
  ],
  [formatLocalLink(FIRST_SETUP, 'elsewhere'), 'not stored in this browser'],
])('refusal %#', (link, cause) => expect(() => open(link)).toThrow(cause))

test('a large problem has no link', () => {
  expect(formatLink({ ...FIRST_SETUP, draft: draftOf(KINDS.gaussian(randomSource(1), 60)) })).toBeNull()
})

test.each(['.', ',', ')', ').', '%29', '!"', '%E2%80%9D.', '。', '&gt;', '%20'])(
  'a link that is followed by %s opens',
  (tail) => {
    for (const link of [fixture.link, 'v=1&example=wall', 'v=1&lesson=weak.2']) {
      expect(open(link + tail)).toEqual(open(link))
    }
  },
)

test.each(['&amp;', '&amp;amp;', '&#38;', '%26', '&amp%3B'])('a link with %s for its & opens', (sign) => {
  for (const link of [fixture.link, 'v=1&example=wall']) expect(open(link.replace('&', sign))).toEqual(open(link))
})

test('a link with no version opens an example with the views that it had when it was added', () => {
  const viewsOf = (link) => parseLink(link, () => undefined).setup.views
  expect(viewsOf('example=two-wells')).toContain('terms')
  expect(viewsOf('example=active')).toBeNull()
})
