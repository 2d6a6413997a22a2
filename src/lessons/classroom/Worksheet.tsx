// A lesson on paper: its text and questions, with the student's numbers, and nothing that it hides.
import { type JSX, useEffect } from 'react'
import { createPortal } from 'react-dom'
import type { Subject } from '../../core/program/subject.ts'
import { needsGeneralSolver } from '../../core/solvers/needsGeneral.ts'
import { statementOf } from '../../core/words/tex.ts'
import { generalParts } from '../../scene/oracle/generalParts.ts'
import { subjectOfDraft } from '../../scene/setup/draft/formula.ts'
import { Formula } from '../../ui/controls/Formula.tsx'
import { usePrinted } from '../../ui/controls/usePrinted.ts'
import type { Scope } from '../format/conditions.ts'
import type { Playing, Question } from '../format/lesson.ts'
import { setupFor } from '../format/staging.ts'
import { askedScope } from '../homework/judge.ts'
import { isVaried } from '../homework/variants.ts'
import { useSheet } from './answers.ts'
import { Blocks } from './Blocks.tsx'
import { problemTex } from './problemTex.ts'
import { ifSolvable } from './solver.ts'

function Asked({ question: { kind, ask, options }, scope }: { question: Question; scope: Scope }): JSX.Element {
  return (
    <div className="asked" data-kind={kind}>
      <p>
        {kind === 'do' && <b>On screen: </b>}
        <Blocks blocks={ask} scope={scope} />
      </p>
      {options.map((option, i) => (
        <p key={i}>
          ☐ <Blocks blocks={option} scope={scope} />
        </p>
      ))}
    </div>
  )
}

export function Worksheet({ playing }: { playing: Playing }): JSX.Element | null {
  const student = useSheet((sheet) => sheet.student)
  const { lesson, variant } = playing
  // Printing cannot wait for the general solver, so it is fetched now if any step needs it.
  useEffect(() => {
    const subjects = lesson.steps.map(({ staging }) => subjectOfDraft(setupFor(staging, variant, '').draft) as Subject)
    if (subjects.some(needsGeneralSolver)) ifSolvable(generalParts)
  }, [lesson, variant])
  const isPrinted = usePrinted(() => true)
  const scopes = isPrinted && ifSolvable(() => lesson.steps.map((step) => askedScope({ ...playing, step })))
  if (!scopes) return null
  const own = { moment: null, numbers: variant }
  const statements = scopes.map(({ moment }) => problemTex(statementOf(moment.solved.subject)))
  return createPortal(
    <article className="worksheet prose">
      <h1>
        <Blocks blocks={lesson.heading} scope={own} />
      </h1>
      <p>{student ? `For ${student}` : `Name: ${'_'.repeat(30)}${isVaried(lesson) ? ' (with sample numbers)' : ''}`}</p>
      <Blocks blocks={lesson.summary} scope={own} />
      {lesson.steps.map(({ id, heading, text, questions }, i) => (
        <section key={id} className="prose">
          <h2>
            <Blocks blocks={heading} scope={scopes[i]} />
          </h2>
          {statements[i] !== statements[i - 1] && <Formula tex={statements[i]} isBlock />}
          <Blocks blocks={text} scope={scopes[i]} />
          {questions.map((question) => (
            <Asked key={question.id} question={question} scope={scopes[i]} />
          ))}
        </section>
      ))}
    </article>,
    document.body,
  )
}
