// All that is wrong with a lesson, gathered so that it can be listed at once.
import { ProblemError } from '../../core/problem/problem.ts'
import { LessonError } from './lesson.ts'

export interface Finding {
  line: number
  message: string
  /** An error keeps the lesson from opening. After a warning it opens, without what was not supported. */
  isError: boolean
}

export class Findings {
  private readonly found = new Map<string, Finding>()

  private add(line: number, message: string, isError: boolean): void {
    this.found.set(`${line} ${message}`, { line, message, isError })
  }

  warn(line: number, message: string): void {
    this.add(line, message, false)
  }

  fail(line: number, message: string): null {
    this.add(line, message, true)
    return null
  }

  /** If the work throws a ProblemError, records it and returns null. `line` is used unless the error has its own. */
  attempt<Result>(line: number, work: () => Result): Result | null {
    try {
      return work()
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error
      return error instanceof LessonError ? this.fail(error.line, error.reason) : this.fail(line, error.message)
    }
  }

  /** By line. */
  get all(): Finding[] {
    return [...this.found.values()].sort((a, b) => a.line - b.line)
  }
}

export function throwFirstError(findings: Finding[]): void {
  const first = findings.find(({ isError }) => isError)
  if (first) throw new LessonError(first.line, first.message)
}
