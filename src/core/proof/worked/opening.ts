// How every worked solution of a program opens: with its Lagrangian, and with the KKT conditions.
import { formTex } from '../../words/derivation.ts'
import type { Names } from '../../words/names.ts'
import { texOf } from '../../words/symbols.ts'
import { display, displays, type Exercise, listed, math, type Section } from './exercise.ts'

const tex = String.raw

/** What the first sections need of a program of any kind. Each constraint is given by its k. */
export interface Outline {
  names: Names
  sign: number
  constraints: { tex: string; isEquation: boolean }[]
}

export const outlineOf = ({ exact, names, sign }: Exercise): Outline => ({
  names,
  sign,
  constraints: exact.constraints.map(({ k, isEquation }) => ({ tex: formTex(k, names, 1, false), isEquation })),
})

export function lagrangianSection({ constraints, names, sign }: Outline, lagrangian: string): Section {
  const pricesOf = (isEquation: boolean): string[] =>
    names.prices.filter((_, i) => constraints[i]?.isEquation === isEquation)
  const [signed, free] = [pricesOf(false), pricesOf(true)]
  const signs = [
    ...(signed.length ? [tex`$${signed.map(texOf).join(',')}\ge0$`] : []),
    ...(free.length ? [`${listed(free.map(math))} may have either sign`] : []),
  ]
  const [each, one] = constraints.length > 1 ? ['each constraint', 'each'] : ['the constraint', 'it']
  return {
    title: 'The Lagrangian',
    paragraphs: [
      `Call the objective ${math(names.P)}, and write ${each} with 0 on the right:`,
      ...displays(
        constraints.map(
          ({ tex: k, isEquation }, i) => `${texOf(names.violations[i])}=${k}${isEquation ? '=' : tex`\le`}0`,
        ),
      ),
      `Give ${one} a multiplier, and ${sign > 0 ? 'add' : 'subtract'} the ${constraints.length > 1 ? 'products' : 'product'}:`,
      display(`${texOf(names.lagrangian)}=${lagrangian}.`),
      `Here ${listed(signs)}. At every feasible point, $${texOf(names.lagrangian)}${!signed.length ? '=' : sign > 0 ? tex`\le ` : tex`\ge `}${texOf(names.P)}$.`,
    ],
  }
}

/** `slopes` are the partial derivatives of the Lagrangian. */
export function conditionsSection({ constraints, names }: Outline, slopes: string[]): Section {
  const name = constraints.length ? names.lagrangian : names.P
  const slackness = constraints.flatMap(({ isEquation }, i) =>
    isEquation ? [] : `$${texOf(names.prices[i])}\\,${texOf(names.violations[i])}=0$`,
  )
  return {
    title: slackness.length ? 'The KKT conditions' : 'Stationarity',
    paragraphs: [
      `Stationarity says that ${slopes.length > 1 ? 'each partial derivative' : 'the derivative'} of ${math(name)} is 0:`,
      ...displays(
        slopes.map((slope, j) => tex`\frac{\partial ${texOf(name)}}{\partial ${texOf(names.variables[j])}}=${slope}=0`),
      ),
      ...(slackness.length
        ? [
            `Complementary slackness says that ${listed(slackness)}. So an inequality either is active, which means that it holds with equality, or has the multiplier 0. The point must also be feasible, and the multiplier of an inequality must not be negative.`,
          ]
        : []),
    ],
  }
}
