import { type ClipboardEvent, type JSX, type KeyboardEvent, useMemo, useRef, useState } from 'react'
import { flushSync } from 'react-dom'
import { TextError } from '../../core/expression/remarks.ts'
import type { Span } from '../../core/expression/tree.ts'
import { formatFormula } from '../../core/problem/print.ts'
import { ProblemError } from '../../core/problem/problem.ts'
import { statementOf } from '../../core/words/tex.ts'
import { readCells } from '../../scene/setup/draft/cells.ts'
import { textOf } from '../../scene/setup/draft/draft.ts'
import { readingOfFormula, remarksOn, subjectOfDraft } from '../../scene/setup/draft/formula.ts'
import { textsOf } from '../../session/state/clipboard.ts'
import { editFormula, endGroup, useSession } from '../../session/state/session.ts'
import { arrowStep, holdKey, releaseKey } from '../../ui/gestures/keys.ts'
import { usePaced } from '../../ui/gestures/usePaced.ts'
import { usePointers } from '../../ui/gestures/usePointers.ts'
import { Choices, ReadingList } from './Reading.tsx'
import { SCRUB, scrubbed, stepsIn } from './scrub.ts'

/** Past this n the formula of a full problem is longer than a formula may be. */
const WRITTEN_OUT = 30
/** More numbers than this are not worth an element each. */
const MOST_SCRUBBED = 300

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
  const { cells } = draft
  const formula = textOf(draft)
  const isInLesson = useSession((session) => !!session.start)
  const box = useRef<HTMLDivElement>(null)
  const input = useRef<HTMLTextAreaElement>(null)
  const [isFocused, setFocused] = useState(false)
  const data = cells && readCells(cells).numbers
  const isTooLarge = formula === null && !!cells && cells.Q.length > WRITTEN_OUT
  const text = formula ?? (data && !isTooLarge ? formatFormula(data) : '')
  const reading = readingOfFormula(text)
  const fault = reading instanceof ProblemError ? reading : null
  const numbers = reading instanceof ProblemError || reading.numbers.length > MOST_SCRUBBED ? [] : reading.numbers
  // Half-typed text is no error while the cursor is still there to finish it.
  const isPending = !text.trim() || (isFocused && fault instanceof TextError && fault.isUnfinished)
  const isWrong = !!fault && !isPending
  const understood = usePaced(fault && formula !== null ? null : subjectOfDraft(draft))
  const stated = useMemo(() => understood && statementOf(understood), [understood])
  const remarks = fault ? [] : remarksOn(draft)
  const question = isWrong && fault instanceof TextError ? fault : remarks.find(({ choices }) => choices.length)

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
        {remarks.length > 0 && (
          <p className="finding" role="status">
            {remarks.map(({ message }) => message).join(' ')}{' '}
            {draft.isRecast && !isInLesson && <button onClick={() => editFormula(text)}>Read it as typed</button>}
          </p>
        )}
      </div>
      {!!question?.choices.length && <Choices text={text} choices={question.choices} />}
      {understood && stated && (
        <div className="part" role="group" aria-label="The problem" tabIndex={0}>
          <p className="tip">Read as:</p>
          <ReadingList stated={stated} program={question ? null : understood.program} />
        </div>
      )}
      <p className="tip">Type it as it is printed, or paste LaTeX. Drag an underlined number sideways to change it.</p>
    </div>
  )
}
