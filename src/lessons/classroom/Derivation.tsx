// The box in which an expression or a problem is typed, and how it is being read.
import { type JSX, useId, useMemo } from 'react'
import { TextError } from '../../core/expression/remarks.ts'
import { LIMITS } from '../../core/problem/limits.ts'
import { ProblemError } from '../../core/problem/problem.ts'
import { statedProgram } from '../../core/words/tex.ts'
import { Formula } from '../../ui/controls/Formula.tsx'
import type { Playing, Question } from '../format/lesson.ts'
import { derivationIn } from '../homework/derive/judge.ts'
import { type Key, keyFor } from '../homework/derive/key.ts'
import { problemTex } from './problemTex.ts'

function placeholderFor(key: Key): string {
  if (key.kind === 'problem') return 'min or max … s.t. …'
  const names = [...(key.usesVariables ? key.variables : []), ...key.multipliers.map(({ name }) => name)]
  return `A formula in ${names.join(', ').replaceAll('λ', 'lambda').replaceAll('σ', 'sigma')}`
}

interface Props {
  playing: Playing
  question: Question
  text: string
  isReadOnly: boolean
  /** Feedback then says why it cannot be read. */
  isJudged: boolean
  onChange: (text: string) => void
}

export function Derivation({ playing, question, text, isReadOnly, isJudged, onChange }: Props): JSX.Element {
  const id = useId()
  const key = keyFor(playing, question)
  const read = useMemo(() => (text.trim() ? derivationIn(playing, question, text) : null), [playing, question, text])
  const isProblem = key.kind === 'problem'
  const stated = read && !(read instanceof ProblemError) && statedProgram(read)
  return (
    <div className="derivation">
      <textarea
        aria-label="Your answer"
        aria-describedby={id}
        value={text}
        placeholder={placeholderFor(key)}
        rows={isProblem ? 2 : 1}
        maxLength={LIMITS.cellLength}
        readOnly={isReadOnly}
        autoCapitalize="off"
        autoComplete="off"
        spellCheck={false}
        data-own-keys
        onChange={(event) => onChange(event.target.value)}
        onKeyDown={(event) => {
          // In a problem, Enter starts the next constraint.
          if (event.key !== 'Enter' || isProblem || event.nativeEvent.isComposing) return
          event.preventDefault()
          event.currentTarget.form?.requestSubmit()
        }}
      />
      <p id={id} className={read instanceof TextError && read.isUnfinished ? 'tip' : undefined}>
        {stated && (
          <>
            <span className="tip">Read as</span> <Formula tex={isProblem ? problemTex(stated) : stated.objective} />
          </>
        )}
        {read instanceof ProblemError && !isJudged && read.message}
      </p>
    </div>
  )
}
