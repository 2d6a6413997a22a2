import type { Samplers } from './workbench.ts'

const modules = import.meta.glob<Samplers[string]>('../**/sample.ts', { eager: true, import: 'default' })

/** Every `sample.ts` in the tree, by the name of its folder. */
export const SAMPLERS: Samplers = Object.fromEntries(
  Object.entries(modules).map(([path, sampler]) => [path.split('/').at(-2), sampler]),
)
