// A lesson on paper: its text and questions, with the student's numbers, and nothing that it hides.
import type { JSX } from 'react'
import { createPortal } from 'react-dom'
import { statementOf } from '../../core/words/tex.ts'
import { Formula } from '../../ui/controls/Formula.tsx'
import { usePrinted } from '../../ui/controls/usePrinted.ts'
import type { Scope } from '../format/conditions.ts'
import type { Playing, Question } from '../format/lesson.ts'
import { askedScope } from '../homework/judge.ts'
import { isVaried } from '../homework/variants.ts'
import { useSheet } from './answers.ts'
import { Blocks } from './Blocks.tsx'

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
  if (!usePrinted(() => true)) return null
  const { lesson, variant } = playing
  const own = { moment: null, numbers: variant }
  const scopes = lesson.steps.map((step) => askedScope({ ...playing, step }))
  const statements = scopes.map(({ moment }) => {
    const { sense, objective, constraints } = statementOf(moment.solved.subject)
    return `\\${sense}\\ ${objective}${constraints.map((one, i) => `${i ? ',\\ ' : '\\quad\\operatorname{s.t.}\\ '}${one}`).join('')}`
  })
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
