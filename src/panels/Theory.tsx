import type { JSX } from 'react'
import { Formula, Prose, Symbols } from '../controls/Text.tsx'
import { useMoment } from '../state/useMoment.ts'
import { useSample } from '../state/useSample.ts'
import type theorySampler from '../theory/sample.ts'
import { THEOREMS } from '../theory/theorems.ts'
import { GLOSSARY } from '../words/glossary.ts'

const tex = String.raw

const DEFINITIONS = [
  tex`G=Q+\mu\varsigma B^{\mathsf T}B-\sigma H`,
  tex`\htmlClass{dual}{\hat x}=G^{-1}(f-\sigma b)`,
  tex`\htmlClass{dual}{P_\mu^d}=-\tfrac12\hat x^{\mathsf T}G\hat x-\mu\lambda\varsigma-\tfrac12\mu\varsigma^2+\tfrac\sigma\mu`,
]

export function Theory(): JSX.Element {
  const moment = useMoment()
  const search = useSample<typeof theorySampler>('theory', undefined).value
  return (
    <div className="theory">
      <h2>Theory on this problem</h2>
      {DEFINITIONS.map((formula) => (
        <Formula key={formula} tex={formula} isBlock />
      ))}
      {THEOREMS.map(({ name, statement, check }) => {
        const finding = moment && check(moment, search)
        return (
          <article key={name} aria-label={name}>
            <h3>{name}</h3>
            <p>
              <Prose>{statement}</Prose>
            </p>
            {finding && (
              <p className="finding" data-holds={finding.holds}>
                <b>
                  {finding.holds === null
                    ? 'Open.'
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
        {Object.entries(GLOSSARY).map(([term, meaning]) => (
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
