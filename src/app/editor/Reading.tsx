// How the text was read, and the questions that are still open about it.
import { type JSX, memo } from 'react'
import { type Choice, withEdits } from '../../core/expression/remarks.ts'
import { attempt, ProblemError } from '../../core/problem/problem.ts'
import type { Constraint, Program } from '../../core/program/program.ts'
import { plainOf } from '../../core/words/plain.ts'
import { type StatedProblem, statedProgram } from '../../core/words/tex.ts'
import { withKeepingSwitched } from '../../scene/editing/rewrite.ts'
import { reader } from '../../scene/setup/draft/reader.ts'
import { editFormula, endGroup } from '../../session/state/session.ts'
import { Formula } from '../../ui/controls/Formula.tsx'

function rewrite(text: string): void {
  endGroup()
  editFormula(text)
  endGroup()
}

/** A strict inequality cannot be priced. */
function KeepSwitch({
  program,
  constraint,
  name,
}: {
  program: Program
  constraint?: Constraint
  name: string
}): JSX.Element | null {
  if (!constraint || /[<>]/.test(constraint.sign)) return null
  const isKept = program.kept.includes(constraint)
  return (
    <button
      className="keep"
      role="switch"
      aria-checked={isKept}
      aria-label={`Keep ${name}`}
      title={
        isKept
          ? 'It is kept, and has no multiplier. Press to price it.'
          : 'It is priced by a multiplier. Press to keep it instead.'
      }
      onClick={() => rewrite(withKeepingSwitched(program, constraint))}
    >
      {isKept ? 'kept' : 'priced'}
    </button>
  )
}

interface Props {
  stated: StatedProblem
  /** With it, each constraint has a switch that rewrites the formula. */
  program?: Program | null
}

/** The problem as a numbered list, with one constraint to a line. */
export const ReadingList = memo(function ReadingList({ stated, program }: Props): JSX.Element {
  const { sense, objective, constraints, kept, parameters, variables } = stated
  const line = (label: string, tex: string, key: string, constraint?: Constraint): JSX.Element => (
    <li key={key}>
      <span className="label">{label}</span>
      <Formula tex={tex} />
      {program && <KeepSwitch program={program} constraint={constraint} name={plainOf(tex)} />}
    </li>
  )
  return (
    <ol className="reading">
      <li className="primal">
        <span className="label">{sense}</span>
        <Formula tex={objective} />
      </li>
      {constraints.map((tex, i) => line(`(${i + 1})`, tex, `priced ${i}`, program?.constraints[i]))}
      {kept.map((tex, i) => line('keep', tex, `kept ${i}`, program?.kept[i]))}
      {parameters.map((tex, i) => line('with', tex, `parameter ${i}`))}
      {line('over', variables, 'variables')}
    </ol>
  )
})

function Option({ text, label }: { text: string; label: string }): JSX.Element {
  const reading = attempt(() => reader().readProgram(text))
  return (
    <div className="option">
      <button onClick={() => rewrite(text)}>{label}</button>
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
