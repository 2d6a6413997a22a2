// The app's own text, with its symbols tagged for the glossary. A user's text never comes through here.
import katex from 'katex'
import { Fragment, type JSX, memo } from 'react'
import { runsOf } from '../words/glossary.ts'

/** The class that gives a symbol the colour of its idea. */
const IDEAS: Record<string, string> = {
  'P₀': 'primal',
  P_μ: 'primal',
  V: 'primal',
  P_μᵈ: 'dual',
  D: 'dual',
  Ξ: 'dual',
  x̂: 'dual',
  'S_μ⁺': 'dual',
  '∂S_μ⁺': 'boundary',
}

export function Symbols({ children }: { children: string }): JSX.Element {
  return (
    <>
      {runsOf(children).map(({ text, term, isSubscript }, i) => {
        const Tag = isSubscript ? 'sub' : 'span'
        return term ? (
          <Tag key={i} data-term={term} className={IDEAS[term]}>
            {text}
          </Tag>
        ) : (
          text
        )
      })}
    </>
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
      tabIndex={isBlock ? 0 : undefined}
      dangerouslySetInnerHTML={{ __html: html }}
    />
  )
})

/** $…$ is TeX, $$…$$ a display, and **…** a live number. */
export function Prose({ children }: { children: string }): JSX.Element {
  return (
    <>
      {children.split(/(\$\$[^$]+\$\$|\$[^$]+\$|\*\*[^*]+\*\*)/).map((part, i) => (
        <Fragment key={i}>
          {i % 2 === 0 ? (
            <Symbols>{part}</Symbols>
          ) : part.startsWith('$') ? (
            <Formula tex={part.replaceAll('$', '')} isBlock={part.startsWith('$$')} />
          ) : (
            <b className="live">{part.slice(2, -2)}</b>
          )}
        </Fragment>
      ))}
    </>
  )
}
