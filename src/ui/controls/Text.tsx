// Text with its symbols tagged for the glossary.
import { type JSX, memo, type ReactNode } from 'react'
import { runsOf } from '../../core/words/glossary.ts'
import { useRespelled, useSpelling } from '../spelling.ts'

/** The class that gives a symbol the colour of its idea. */
const IDEAS: Record<string, string> = {
  'P₀': 'primal',
  P_μ: 'primal',
  V: 'primal',
  P_μᵈ: 'dual',
  D: 'dual',
  Ξ: 'dual',
  P: 'primal',
  Pᵈ: 'dual',
  L: 'dual',
  d: 'dual',
  q: 'dual',
  L̃: 'dual',
  'p*': 'primal',
  'd*': 'dual',
  'S⁺': 'dual',
  '∂S⁺': 'boundary',
  x̂: 'dual',
  'S_μ⁺': 'dual',
  '∂S_μ⁺': 'boundary',
}

const NUMBERS = /(\([−\d][−\d.e, …]*\)|−?\d+(?:\.\d+)?(?:e−?\d+)?)/

/** A translator rearranges a sentence's parts, so a new text gets new elements. It is told to leave symbols and numbers alone. */
export const Symbols = memo(function Symbols({ children }: { children: string }): JSX.Element {
  const spelled = useRespelled(children)
  const parts = runsOf(spelled).flatMap(({ text, term, isSubscript }, i): ReactNode => {
    const Tag = isSubscript ? 'sub' : 'span'
    if (!term) {
      return text.split(NUMBERS).map((part, j) =>
        j % 2 ? (
          <span key={`${i} ${j}`} translate="no">
            {part}
          </span>
        ) : (
          part
        ),
      )
    }
    return (
      <Tag
        key={i}
        data-term={term}
        className={IDEAS[term === 'f' && useSpelling.getState().isTextbook ? 'P' : term]}
        translate="no"
      >
        {text}
      </Tag>
    )
  })
  const isOneSymbol = parts.length === 1 && typeof parts[0] !== 'string'
  return isOneSymbol ? (
    <>{parts}</>
  ) : (
    <span key={spelled} className="run">
      {parts}
    </span>
  )
})
