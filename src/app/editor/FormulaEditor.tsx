import { type ClipboardEvent, type JSX, type KeyboardEvent, useRef, useState } from 'react'
import { flushSync } from 'react-dom'
import { TextError } from '../../core/expression/remarks.ts'
import type { Span } from '../../core/expression/tree.ts'
import { formatFormula } from '../../core/problem/print.ts'
import { type Problem, ProblemError, rungOf } from '../../core/problem/problem.ts'
import { type CoefficientProgram, isProgram } from '../../core/program/coefficients.ts'
import { readCells } from '../../scene/draft/draft.ts'
import { isRecast, problemOf, readingOfFormula } from '../../scene/draft/formula.ts'
import { RUNG_TITLES } from '../../scene/gallery/examples.ts'
import { textsOf } from '../../session/state/clipboard.ts'
import { editFormula, endGroup, useSession } from '../../session/state/session.ts'
import { arrowStep, holdKey, releaseKey } from '../../ui/gestures/keys.ts'
import { usePaced } from '../../ui/gestures/usePaced.ts'
import { usePointers } from '../../ui/gestures/usePointers.ts'
import { ProblemLine } from '../ProblemLine.tsx'
import { SCRUB, scrubbed, stepsIn } from './scrub.ts'

/** Past this n the formula of a full problem is longer than a formula may be. */
const WRITTEN_OUT = 30
/** More numbers than this are not worth an element each. */
const MOST_SCRUBBED = 300

function kindInWords(given: Problem | CoefficientProgram): string {
  if (!isProgram(given)) return RUNG_TITLES[rungOf(given)].replace(/^A/, 'a').replace(/^With/, 'a problem with')
  const count = given.constraints.length
  return `a program with ${count || 'no'} ${count > 1 ? 'constraints' : 'constraint'}`
}

/** The text again, lying exactly over the text area, with an element for each stretch that is marked. */
function Marked({ text, spans, kind }: { text: string; spans: Span[]; kind: string }): JSX.Element {
  return (
    <div className="mirror" translate="no" aria-hidden>
      {spans.flatMap(({ from, to }, i) => [
        text.slice(spans[i - 1]?.to ?? 0, from),
        <span key={i} className={kind} data-index={i}>
          {text.slice(from, to)}
        </span>,
      ])}
      {`${text.slice(spans.at(-1)?.to ?? 0)}\n`}
    </div>
  )
}

export function FormulaEditor(): JSX.Element {
  const draft = useSession((session) => session.draft)
  const { formula, cells } = draft
  const isInLesson = useSession((session) => !!session.start)
  const box = useRef<HTMLDivElement>(null)
  const input = useRef<HTMLTextAreaElement>(null)
  const [isFocused, setFocused] = useState(false)
  const { numbers: data } = readCells(cells)
  const isTooLarge = formula === null && cells.Q.length > WRITTEN_OUT
  const text = formula ?? (data && !isTooLarge ? formatFormula(data) : '')
  const reading = readingOfFormula(text)
  const fault = reading instanceof ProblemError ? reading : null
  const numbers =
    reading instanceof ProblemError || reading.reading.numbers.length > MOST_SCRUBBED ? [] : reading.reading.numbers
  // Half-typed text is no error while the cursor is still there to finish it.
  const isPending = !text.trim() || (isFocused && fault instanceof TextError && fault.isUnfinished)
  const isWrong = !!fault && !isPending
  const understood = usePaced(fault && formula !== null ? null : problemOf(draft))
  const warnings =
    reading instanceof ProblemError
      ? []
      : [
          ...((draft.program === null && reading.paper?.changes) || []),
          ...reading.reading.remarks.map(({ message }) => message),
        ]

  function select({ from, to }: Span): void {
    input.current?.focus()
    input.current?.setSelectionRange(from, to)
  }

  usePointers(box, {
    onPress({ target }) {
      const span = numbers[Number(target.getAttribute('data-index') ?? NaN)]
      return span
        ? { ...SCRUB, onMove: ([dx]) => editFormula(scrubbed(text, span, stepsIn(dx)).text), onTap: () => select(span) }
        : null
    },
  })

  function onKeyDown(event: KeyboardEvent<HTMLTextAreaElement>): void {
    const { selectionStart, selectionEnd } = event.currentTarget
    const span = numbers.find(({ from, to }) => from === selectionStart && to === selectionEnd)
    const [, down] = arrowStep(event) ?? [0, 0]
    if (!span || !down) return
    holdKey(event)
    const next = scrubbed(text, span, -down)
    flushSync(() => editFormula(next.text))
    select(next.span)
  }

  function onPaste(event: ClipboardEvent<HTMLTextAreaElement>): void {
    const [rich, plain] = textsOf(event.clipboardData)
    if (plain === undefined) return
    event.preventDefault()
    const { selectionStart, selectionEnd } = event.currentTarget
    editFormula(text.slice(0, selectionStart) + rich + text.slice(selectionEnd))
  }

  return (
    <div className="editor">
      <div
        ref={box}
        className="typed"
        onMouseDown={(event) => event.target !== input.current && event.preventDefault()}
      >
        <textarea
          ref={input}
          aria-label="Formula"
          aria-invalid={isWrong}
          aria-describedby="formula-remark"
          placeholder="min … s.t. …"
          value={text}
          autoFocus={formula === ''}
          autoCapitalize="off"
          autoCorrect="off"
          spellCheck={false}
          onChange={(event) => editFormula(event.target.value)}
          onKeyDown={onKeyDown}
          onKeyUp={releaseKey}
          onPaste={onPaste}
          onFocus={() => setFocused(true)}
          onBlur={() => {
            setFocused(false)
            endGroup()
          }}
        />
        <Marked
          text={text}
          {...(isWrong && fault instanceof TextError
            ? { kind: 'culprit', spans: [fault.span] }
            : { kind: 'number', spans: numbers })}
        />
      </div>
      <div id="formula-remark">
        {isWrong && (
          <p className="fault" role="alert">
            {fault.message}
          </p>
        )}
        {fault && isPending && (text.trim() || isTooLarge) && (
          <p className="tip">
            {isTooLarge ? 'This problem is too large to write out. Typing here replaces it.' : fault.message}
          </p>
        )}
        {warnings.length > 0 && (
          <p className="finding" role="status">
            {warnings.join(' ')}{' '}
            {isRecast(draft) && !isInLesson && <button onClick={() => editFormula(text)}>Read it as typed</button>}
          </p>
        )}
      </div>
      {understood && (
        <div className="part">
          <p className="tip">{`Read as ${kindInWords(understood)}:`}</p>
          <ProblemLine problem={understood} />
        </div>
      )}
      <p className="tip">Type it as it is printed, or paste LaTeX. Drag an underlined number sideways to change it.</p>
    </div>
  )
}
