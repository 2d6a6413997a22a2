import { useGestureState } from '../../ui/gestures/gesture.ts'

/**
 * Runs tasks in order. In a drag, once a task has run, the next ones wait until that frame is painted, and then run
 * together. Otherwise two answers would be drawn for one frame, and none for the next.
 */
export function oncePerFrame(): (task: () => void) => void {
  let waiting: (() => void)[] | null = null

  function run(tasks: (() => void)[]): void {
    waiting = null
    if (tasks.length && useGestureState.getState().isLive) {
      const next = (waiting = [])
      requestAnimationFrame(() => setTimeout(() => run(next)))
    }
    for (const task of tasks) task()
  }

  return (task) => (waiting ? void waiting.push(task) : run([task]))
}
