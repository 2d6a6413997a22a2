import { readFileSync } from 'node:fs'
import { createElement } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import { expect, test } from 'vitest'
import forms from '../../../../fixtures/prose.json'
import { runsOf } from '../../../core/words/glossary.ts'
import { fencedBlock, lessonText, SQUARE_ON_INTERVAL } from '../../../testing/lessons.js'
import { list } from '../../../testing/problems.js'
import { reviewLesson } from '../../check.ts'
import { Blocks } from '../../classroom/Blocks.tsx'
import { needsReadingLayout } from '../../classroom/reading.ts'
import { builtInLessons } from '../../course.ts'
import { askedScope } from '../../homework/judge.ts'
import { plainTitle } from '../titles.ts'
import { elementsOf } from './blocks.ts'

const variant = { a: -3, b: 5 }
const review = (markdown, title = 'T') =>
  reviewLesson(
    lessonText(
      `title: ${title}\nvary:\n  a: [-3]\n  b: [5]`,
      '## S',
      fencedBlock('scene', SQUARE_ON_INTERVAL),
      markdown,
    ),
    1,
  )

/** The first step as the page draws it: its text without spaces, and how many formulas are typeset. */
function shown(markdown) {
  const { lesson, findings } = review(markdown)
  const [step] = lesson.steps
  const html = renderToStaticMarkup(
    createElement(Blocks, { blocks: step.text, scope: askedScope({ lesson, step, variant }) }),
  )
  const text = html.replace(/<math[^]*?<\/math>|<[^>]*>|[\s\u200b]/g, '')
  return {
    text,
    html,
    formulas: html.split('class="katex"').length - 1,
    warnings: findings.map(({ message }) => message),
  }
}

test.each(forms)('$id', ({ markdown, formulas, shows, lacks }) => {
  const page = shown(markdown)
  expect(page.warnings).toEqual([])
  expect(formulas ? page.formulas >= formulas : page.formulas === 0).toBe(true)
  for (const part of shows) expect(page.text).toContain(part)
  for (const part of lacks) expect(page.text).not.toContain(part)
})

test.each([
  ['$x={{a}}$, ${{a}}x$', 'x=−3,−3x'],
  ['$x-{{a}}+2{{a}}$', 'x−(−3)+2(−3)'],
  ['$2{{b}}+{{b}}{{b}}+{{b}}2$', '2⋅5+5⋅5+5⋅2'],
  ['${{a}}\\,^2+{ {{a}} }^2$', '(−3)2+(−3)2'],
  ['$5% + x$, 2*x*y and *it*', '5%+x,2*x*yandit'],
  ['\\\\(a\\\\) and {math}`b`', 'aandb'],
  ['$x^{{a}}+0.{{b}}$', 'x−3+0.5'],
  ['$\\frac{1}{{b}}\\sqrt{{b}}$', '515'],
  ['2{{b}}, {{a}}² and a = {{a}}', '2·5,(−3)²anda=−3'],
  ['So $$a\n- b\n\n= c$$ holds.', 'Soa−b=cholds.'],
  ['> $$\n> a\n> - b\n> $$', 'a−b'],
  ['- One\n    $$\n    a\n    + b\n    $$\n- Two', 'Onea+bTwo'],
  ['$a$$b$ and $`c`$', 'abandc'],
  ['From $5 to $8, or 5 $ and 8 $, so $x$.', 'From$5to$8,or5$and8$,sox.'],
  ['| Price ($) | Cost ($) |\n|-|-|\n| $5 | $8 |', 'Price($)Cost($)$5$8'],
  ['See \\[1\\] and `$a$ <!-- b -->`.', 'See[1]and$a$&lt;!--b--&gt;.'],
  ['<!--\n## Solution\n```question\n```\n-->\nOpen.', 'Open.'],
  [
    '\\begin{align}a\\\\b\\nonumber\\\\c\\label{c}\\end{align}\n\\ref{c}, $\\eqref{d}$\n$$d\\label{d}$$',
    'abc(1)(2)2,(3)d(3)',
  ],
  ['\\begin{eqnarray*}a&=&b\\end{eqnarray*}', 'a=b'],
  ['\\begin{equation*}\\begin{split}a&=b\\\\&=c\\end{split}\\end{equation*}', 'a=b=c'],
  [
    '\\newcommand{\\ip}[2][u]{\\langle#1,#2\\rangle}\n\\DeclareMathOperator*{\\dom}{dom}\n\n$\\ip v\\ip[w]{v}\\dom$',
    '⟨u,v⟩⟨w,v⟩dom',
  ],
  ['$\\def\\a#1{#1\\alpha}\\a xy$ $\\renewcommand\\a{z}\\a$', 'xαyz'],
  ['> $$\n> p\n> > d(\\sigma)\n> $$', 'p&gt;d(σ)'],
  ['> > $$\n> > p\n> > > d\n> > $$', 'p&gt;d'],
  ['- > $$\n  > p\n  > > d\n  > $$', 'p&gt;d'],
  ['> $$ > 0$$', '&gt;0'],
  ['\\[ Ax \\] \\[Ax - b\\] \\[ 1 \\] $ xy $', 'AxAx−b1xy'],
  ['\\[sic\\] and \\[ see below \\]', '[sic]and[seebelow]'],
  ['$.5x + y$', '.5x+y'],
  ['It is $.50-$.75.', 'Itis$.50-$.75.'],
  ['It is 5 $ by 8 $.', 'Itis5$by8$.'],
  ['$\\def\\a{x}\\let\\b\\a\\renewcommand\\a{y}\\b\\a$', 'xy'],
  ['\\let\\old=\\phi\n\\renewcommand{\\phi}{2\\old}\n\n$\\phi\\old$', '2ϕϕ'],
  ['$\\def\\a{x}\\edef\\b{\\a}\\def\\a{y}\\b\\a$', 'xy'],
  ['A[^a]\n\n[^a]: B[^b]\n[^b]: C[^a]', 'A1B2C1'],
  ['-\u00a0One\n-\u00a0Two', 'OneTwo'],
])('%j shows %s', (markdown, text) => expect(shown(markdown)).toMatchObject({ text, warnings: [] }))

test('in notes that have only doubled dollars, those in a sentence stay in it', () =>
  expect(shown('If $$a$$, $$b$$, $$c$$ and $$d$$, then\n\n$$e$$').html.match(/katex-display/g)).toHaveLength(1))

test.each([
  ['::: {.callout-note title="On $x$"}\nA\n:::\nB', '[Note:Onx|A]B'],
  ['::: {#thm-weak}\n## Weak duality\nA\n:::', '[Theorem:Weakduality|A]'],
  [':::{tip} Look\n:class: dropdown\nA\n:::', '[Tip:Look|A]'],
  [':::warning[Care]\n- A\n:::\nB', '[Warning:Care|A]B'],
  ['::: Satz 3 :::\nA\n:::', '[Satz3|A]'],
  ['::: theorem\nA\n\n::: proof\nB\n:::\nC\n:::', '[Theorem|A[Proof|B]C]'],
  [':::: {.columns}\n::: {.column width="50%"}\nA\n:::\n::::', '[[A]]'],
  ['> ::: note\n> A\n\nB', '[Note|A]B'],
])('the callout %j is shown as %s', (markdown, outline) => {
  const { html, warnings } = shown(markdown)
  const marked = html.replaceAll('<aside>', '[').replaceAll('</aside>', ']').replaceAll('</header>', '|')
  expect([marked.replace(/<math[^]*?<\/math>|<[^>]*>|[\s\u200b]/g, ''), warnings]).toEqual([outline, []])
})

test('much text, a table or a wide display gets the reading layout, and no step of the course does', () => {
  const texts = ['Words. '.repeat(200), '|a|b|\n|-|-|\n|1|2|', `$$${'x+'.repeat(40)}1$$`, 'A few words, and $$x$$']
  expect(texts.map((text) => needsReadingLayout(review(text).lesson.steps[0]))).toEqual([true, true, true, false])
  expect(builtInLessons().flatMap(({ steps }) => steps.filter(needsReadingLayout).map(({ id }) => id))).toEqual([])
})

test('a macro does not outlast its lesson', () => {
  shown('$\\gdef\\mine{x}\\mine$')
  expect(shown('$\\mine$').warnings).toEqual([expect.stringContaining('Undefined')])
})

test('doubled braces that hold no number are TeX', () => expect(shown('$\\frac{{u}}{{v}}$').text).toBe('vu'))

test('titles take mathematics and live numbers', () => {
  const { lesson } = review('## At $\\sigma = {{b}}$', 'Week {{b}}: $\\mu$')
  expect([lesson.heading, lesson.steps[1].heading].map((blocks) => plainTitle(blocks, variant))).toEqual(
    ['Week 5: μ', 'At σ = 5'].map((title) => expect.stringMatching(title.replaceAll(' ', ' *'))),
  )
})

test('a link to a step or to a heading in it opens that step', () => {
  const { lesson } = review('[a](#two) [b](#größe) [c](#example=wall)\n## Next {#two}\n## Last\n### Größe')
  const links = elementsOf(lesson.steps[0].text).filter(({ tag }) => tag === 'a')
  expect(links.map(({ step, href }) => step ?? href)).toEqual(['two', 'last', '#example=wall'])
})

test.each(['Lösung', 'Déplacez', 'L’image d’un', 'Příklad', 'το σημείο μας'])('no letter of %s is a symbol', (text) =>
  expect(runsOf(text).filter(({ term }) => term)).toEqual([]),
)

const PNG = readFileSync('docs/screenshot.png')
const picture = (bytes) => `![A plot][p]\n\n[p]: data:image/png;base64,${bytes.toString('base64')}`

test('a picture in the text is shown, within its limits', () => {
  const huge = Buffer.from(PNG)
  huge.writeUInt32BE(30_000, 16)
  expect(shown(picture(PNG)).html).toContain(`<img src="data:image/png;base64,${PNG.toString('base64')}" alt="A plot"`)
  for (const [bytes, cause] of [
    [huge, '4000 pixels'],
    [Buffer.concat([PNG, Buffer.alloc(400_000)]), '400 kB'],
    [Buffer.from('<svg onload="alert(1)"/>'), 'neither PNG nor JPEG'],
  ]) {
    expect(shown(picture(bytes))).toMatchObject({ text: '[Picture:Aplot]', warnings: [expect.stringContaining(cause)] })
  }
})

test.each([
  ['\\begin{alignedat}{99999999}a\\end{alignedat}', 'count of columns'],
  ['\\def\\n{99999999}\\begin{alignedat}{\\n}a\\end{alignedat}', 'count of columns'],
  ['\\begin{alignedat}{9\\relax9999999}a\\end{alignedat}', 'count of columns'],
  ['\\begin{\\TextOrMath{}{alignedat}}{99999999}a\\end{alignedat}', 'plain name'],
  ['\\kern-900em x', '−20em'],
  ['\\raisebox{-90in}{x}', '−20em'],
  ['\\begin{matrix}a\\\\[-900em]b\\end{matrix}', '−20em'],
  ['\\def\\a{\\a}\\a', 'more than 500 times'],
  ['\\def\\a{\\edef\\b{\\a}}\\a', 'more than 500 times'],
  [`\\def\\a#1{\\a{#1#1}}\\a x`, 'past the limit of 4000'],
  [
    list(201, (i) => `\\def\\m${'abcdefghijklmno'[i % 15]}${'abcdefghijklmno'[Math.floor(i / 15)]}{}`).join(''),
    '200 macros',
  ],
  [`${'\\sqrt{'.repeat(30)}x${'}'.repeat(30)}`, 'nested past'],
  ['x+'.repeat(2001), 'past the limit of 4000'],
  ...['\\href{https://example.org}{a}', '\\message{a}', '\\bra@ket{a}{b}{c}{d}'].map((tex) => [tex, 'cannot use']),
])('hostile TeX %# is left raw', (tex, cause) =>
  expect(shown(`$${tex}$`)).toMatchObject({ formulas: 0, warnings: [expect.stringContaining(cause)] }),
)

test.each([
  [`$\\def\\a{${'x'.repeat(3000)}}$${' $\\a$'.repeat(100)}`, 'expand past 120000'],
  [`${'|a'.repeat(200)}\n${'|-'.repeat(200)}\n${'a\n'.repeat(300)}\nMore.`, '10,000 paragraphs and cells'],
])('a lesson that would grow too far is refused (%#)', (markdown, cause) =>
  expect(review(markdown)).toMatchObject({ lesson: null, findings: [{ message: expect.stringContaining(cause) }] }),
)
