import type { JSX } from 'react'
import { glossaryOf, typedNames } from '../core/words/glossary.ts'
import { shows } from '../scene/setup/secrets.ts'
import type theorySampler from '../scene/samples/boundary/sample.ts'
import { theoryOf } from '../scene/moment/theory/theorems.ts'
import { useMoment } from '../session/state/useMoment.ts'
import { useSample } from '../session/state/useSample.ts'
import { Formula, Prose } from '../ui/controls/Formula.tsx'
import { Symbols } from '../ui/controls/Text.tsx'

export default function Theory(): JSX.Element | null {
  const moment = useMoment()
  const search = useSample<typeof theorySampler>(
    'scene/samples/boundary',
    undefined,
    !!moment && moment.traits.hasMatrices && moment.traits.hasWell && moment.names.letters === 'paper',
  ).value
  if (!moment) return null
  const { definitions, theorems } = theoryOf(moment, search)
  const glossary = glossaryOf(moment.traits, moment.names.letters, typedNames(moment.solved.subject.program))
  return (
    <div className="theory">
      <h2>Theory on this problem</h2>
      {definitions.map((formula) => (
        <Formula key={formula} tex={formula} isBlock />
      ))}
      {theorems.map(({ name, statement, proof, check }) => {
        const finding = shows(moment, 'minimum', 'maximiser', 'bound') && check()
        return (
          <article key={name} aria-label={name}>
            <h3>{name}</h3>
            <p>
              <Prose>{statement}</Prose>
            </p>
            <details>
              <summary>Proof</summary>
              <Symbols>{proof}</Symbols>
            </details>
            {finding && (
              <p className="finding" data-holds={finding.holds}>
                <b>
                  {finding.holds === null
                    ? 'The hypothesis is not decided.'
                    : finding.holds
                      ? '✓ The hypothesis holds.'
                      : '✗ The hypothesis fails.'}
                </b>{' '}
                <Symbols>{`${finding.reason} ${finding.numbers}`}</Symbols>
              </p>
            )}
          </article>
        )
      })}
      <details>
        <summary>All symbols</summary>
        {Object.entries(glossary).map(([term, meaning]) => (
          <p key={term}>
            <b>
              <Symbols>{term}</Symbols>
            </b>{' '}
            <Symbols>{meaning}</Symbols>
          </p>
        ))}
      </details>
    </div>
  )
}
