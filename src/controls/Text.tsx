// Text with its symbols tagged for the glossary. `Formula` and `Prose` are for the app's own words alone.
import katex from 'katex'
import { Fragment, type JSX, memo, type ReactNode } from 'react'
import { runsOf } from '../words/glossary.ts'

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
  'S⁺': 'dual',
  '∂S⁺': 'boundary',
  x̂: 'dual',
  'S_μ⁺': 'dual',
  '∂S_μ⁺': 'boundary',
}

const NUMBERS = /(\([−\d][−\d.e, …]*\)|−?\d+(?:\.\d+)?(?:e−?\d+)?)/

/** A translator rearranges a sentence's parts, so a new text gets new elements. It is told to leave symbols and numbers alone. */
export function Symbols({ children }: { children: string }): JSX.Element {
  const parts = runsOf(children).flatMap(({ text, term, isSubscript }, i): ReactNode => {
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
      <Tag key={i} data-term={term} className={IDEAS[term]} translate="no">
        {text}
      </Tag>
    )
  })
  const isOneSymbol = parts.length === 1 && typeof parts[0] !== 'string'
  return isOneSymbol ? (
    <>{parts}</>
  ) : (
    <span key={children} className="run">
      {parts}
    </span>
  )
}

export const Formula = memo(function Formula({ tex, isBlock }: { tex: string; isBlock?: boolean }): JSX.Element {
  const html = katex.renderToString(`${isBlock ? '\\displaystyle ' : ''}${tex}`, {
    trust: ({ command }) => command === '\\htmlClass',
    strict: false,
  })
  return (
    <span
      className={isBlock ? 'formula block' : 'formula'}
      translate="no"
      tabIndex={isBlock ? 0 : undefined}
      dangerouslySetInnerHTML={{ __html: html }}
    />
  )
})

/** $…$ is TeX, and $$…$$ a display. */
export function Prose({ children }: { children: string }): JSX.Element {
  return (
    <>
      {children.split(/(\$\$[^$]+\$\$|\$[^$]+\$)/).map((part, i) => (
        <Fragment key={i}>
          {i % 2 === 0 ? (
            <Symbols>{part}</Symbols>
          ) : (
            <Formula tex={part.replaceAll('$', '')} isBlock={part.startsWith('$$')} />
          )}
        </Fragment>
      ))}
    </>
  )
}
