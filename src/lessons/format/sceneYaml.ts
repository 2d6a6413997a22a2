// From a setup to the scene that sets it.
import { Document, isSeq, visit } from 'yaml'
import { formatProblem } from '../../core/problem/file/write.ts'
import type { Problem } from '../../core/problem/problem.ts'
import type { Draft } from '../../scene/setup/draft/draft.ts'
import { subjectOfDraft, traitsOfDraft } from '../../scene/setup/draft/formula.ts'
import '../../scene/setup/draft/installReader.ts'
import { exampleLike, type Setup } from '../../scene/setup/draft/setup.ts'
import type { Secret } from '../../scene/setup/secrets.ts'
import { DEFAULT_SETTING } from '../../scene/setup/setting.ts'
import { chosenViews } from '../../scene/setup/views.ts'
import { LESSON_VERSION, type SceneKeys, type Staging } from './lesson.ts'
import { momentFor } from './solving.ts'

function problemKeys(draft: Draft, version: number): SceneKeys {
  const example = exampleLike(draft)
  if (example) return { example }
  if (draft.formula && !(draft.isRecast && version > 1)) {
    return { formula: draft.formula.replace(/\s*\n\s*(?=s\.t\.)/, ' ') }
  }
  return { problem: { ...JSON.parse(formatProblem(subjectOfDraft(draft)?.paper as Problem)), version: undefined } }
}

/** The YAML of a scene, for a lesson of this version and these letters. Unless it `namesProblem`, it keeps that of the step before. */
export function sceneYaml(
  setup: Setup,
  namesProblem: boolean,
  hide: Secret[] = [],
  { version, letters }: Pick<Staging, 'version' | 'letters'> = { version: LESSON_VERSION, letters: 'textbook' },
): string {
  const { draft, mu, primalProbe, dualProbe, objective, muAxis, isLevelled } = setup
  const traits = traitsOfDraft(draft)
  const prices =
    dualProbe?.length === traits.constraints + 1
      ? traits.hasMatrices
        ? momentFor(setup).probe?.prices
        : dualProbe
      : undefined
  const sigma = prices?.slice(0, -1).map((price) => price ?? 'best')
  const own = setup.letters === 'paper' ? 'paper' : 'textbook'
  const hasLambda = own === 'textbook' && !draft.cells && !traits.hasMu
  const document = new Document({
    ...(namesProblem && problemKeys(draft, version)),
    letters: version >= 3 && own !== letters ? own : undefined,
    views: chosenViews(setup, traits).map(({ id }) => id),
    maximised: setup.maximised ?? undefined,
    mu: mu === null || !traits.hasMu ? undefined : Number(mu.toPrecision(6)),
    // A probe can be on the rim, or a hair inside the boundary, so it keeps every digit.
    x: primalProbe?.length === traits.variables ? primalProbe : undefined,
    varsigma: (traits.hasWell ? prices?.at(-1) : null) ?? undefined,
    [version >= 3 && hasLambda ? 'lambda' : 'sigma']: traits.constraints > 1 ? sigma : sigma?.[0],
    constraint: setup.picked === null ? undefined : setup.picked + 1,
    pair: setup.pair?.map((at) => (at < traits.constraints ? at + 1 : 'varsigma')),
    symbol: version < 3 && hasLambda && !traits.hasWell ? 'lambda' : undefined,
    objective: objective === DEFAULT_SETTING.objective ? undefined : objective,
    muAxis: muAxis === DEFAULT_SETTING.muAxis ? undefined : muAxis,
    splits: setup.splits ?? undefined,
    levelled: isLevelled ?? undefined,
    gradients: setup.showsGradients || undefined,
    ascent: (version >= 3 && setup.ascentStep) || undefined,
    hide: hide.length ? hide : undefined,
  })
  visit(document, (_, node) => void (isSeq(node) && (node.flow = true)))
  return document.toString({ lineWidth: 0, flowCollectionPadding: false })
}
