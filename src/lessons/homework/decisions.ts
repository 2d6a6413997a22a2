// Marks that the lecturer gives by hand. They are laid over the automatic marks, so nothing is solved again.
import { quoted } from '../../core/problem/characters.ts'
import { formatNumber } from '../../core/words/numbers.ts'
import { storedSetup } from '../../scene/setup/stored/setting.ts'
import { hashOf } from '../format/hash.ts'
import type { GivenAnswer, Judgement, Mark } from './judge.ts'
import { visibleKey } from './students.ts'

export type Decision = Exclude<Mark, 'unread'>

/** By the `decisionKey` of an answer. */
export type Decisions = Map<string, Decision>

/** One student's answer to one question, with its automatic mark. */
export interface JudgedAnswer extends Pick<Judgement, 'mark' | 'remark' | 'expected'> {
  questionId: string
  /** Undefined if it is damaged. */
  answer?: GivenAnswer
  decisionKey: string
}

/**
 * Answers with the same key share a decision. That needs the same expected value too, since “twenty” can be right for
 * one student and wrong for the next. The key is stored, and holds no file name, so it outlasts a second download.
 */
export function decisionKeyOf(
  questionId: string,
  student: string,
  answer?: GivenAnswer,
  expected?: Judgement['expected'],
): string {
  const given =
    typeof answer === 'object'
      ? hashOf(JSON.stringify(storedSetup(answer)))
      : String(answer).trim().replace(/\s+/g, ' ')
  // In a formula, X and x are different letters.
  if (typeof expected === 'string') return JSON.stringify([questionId, given, expected])
  return JSON.stringify([
    questionId,
    typeof given === 'string' ? given.toLowerCase() : given,
    expected === undefined ? visibleKey(student) : +expected.toPrecision(7),
  ])
}

export const markAfter = (decisions: Decisions, { decisionKey, mark }: JudgedAnswer): Mark =>
  decisions.get(decisionKey) ?? mark

export const expectedText = (expected: number | string): string =>
  typeof expected === 'string' ? expected : formatNumber(expected, 7)

export function remarkAfter(decisions: Decisions, judged: JudgedAnswer): string[] {
  const { questionId, decisionKey, mark, remark, expected } = judged
  const [id, decision] = [quoted(questionId), decisions.get(decisionKey)]
  if (decision) return [`${id} was marked ${decision} by hand.`]
  if (mark !== 'unread') return remark ? [`In ${id}: ${remark}`] : []
  const wanted = expected === undefined ? '' : ` The expected value is ${expectedText(expected)}.`
  return [`To mark by hand, ${id}: ${remark}${wanted}`]
}
