// How the text was read, and the questions that are still open about it.
import { type JSX, memo } from 'react'
import { type Choice, withEdits } from '../../core/expression/remarks.ts'
import { attempt, ProblemError } from '../../core/problem/problem.ts'
import { readProgram } from '../../core/reader/read.ts'
import { type StatedProblem, statedProgram } from '../../core/words/tex.ts'
import { editFormula, endGroup } from '../../session/state/session.ts'
import { Formula } from '../../ui/controls/Formula.tsx'

/** The problem as a numbered list, with one constraint to a line. */
export const ReadingList = memo(function ReadingList({ stated }: { stated: StatedProblem }): JSX.Element {
  const { sense, objective, constraints, kept, parameters, variables } = stated
  const line = (label: string, tex: string, key: string): JSX.Element => (
    <li key={key}>
      <span className="label">{label}</span>
      <Formula tex={tex} />
    </li>
  )
  return (
    <ol className="reading">
      <li className="primal">
        <span className="label">{sense}</span>
        <Formula tex={objective} />
      </li>
      {constraints.map((tex, i) => line(`(${i + 1})`, tex, `priced ${i}`))}
      {kept.map((tex, i) => line('keep', tex, `kept ${i}`))}
      {parameters.map((tex, i) => line('with', tex, `parameter ${i}`))}
      {line('over', variables, 'variables')}
    </ol>
  )
})

function Option({ text, label }: { text: string; label: string }): JSX.Element {
  const reading = attempt(() => readProgram(text))
  function choose(): void {
    endGroup()
    editFormula(text)
    endGroup()
  }
  return (
    <div className="option">
      <button onClick={choose}>{label}</button>
      {!(reading instanceof ProblemError) && <ReadingList stated={statedProgram(reading.program)} />}
    </div>
  )
}

/** Each way to read the text, written out. Choosing one edits the text so that it can be read in that way only. */
export const Choices = memo(function Choices({ text, choices }: { text: string; choices: Choice[] }): JSX.Element {
  return (
    <div className="options" role="group" aria-label="Which did you mean?">
      {choices.slice(0, 3).map(({ label, edits }, i) => (
        <Option key={i} label={label} text={withEdits(text, edits)} />
      ))}
    </div>
  )
})
