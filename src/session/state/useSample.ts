import { useLayoutEffect } from 'react'
import type { Sampled } from '../../scene/samples/sampler.ts'
import type { Solved } from '../../scene/oracle/solved.ts'
import { useResults, want } from './results.ts'

export type AnySampler = { inputs: (solved: Solved, options: never) => unknown; sample: (...given: never) => Generator }
export type OptionsOf<S extends AnySampler> = Parameters<S['inputs']>[1]
export type SampleOf<S extends AnySampler> =
  ReturnType<S['sample']> extends Generator<unknown, infer Sample> ? Sample : never

const AWAITED: Sampled<never> = { value: null, isFinal: false }

/**
 * What the sampler in the folder `name`, such as `views/curve`, makes of the solved problem. The worker runs it only while a component wants it.
 * The sampler is named by its type alone, so that its code stays in the worker.
 */
export function useSample<S extends AnySampler>(
  name: string,
  options: OptionsOf<S>,
  isWanted = true,
): Sampled<SampleOf<S>> {
  const json = JSON.stringify(options) as string | undefined
  useLayoutEffect(() => (isWanted ? want(name, json && JSON.parse(json)) : undefined), [name, json, isWanted])
  const sampled = useResults(({ samples }) => (isWanted ? samples[name] : undefined))
  if (sampled?.failure) throw new Error(sampled.failure)
  return (sampled as Sampled<SampleOf<S>> | undefined) ?? AWAITED
}
