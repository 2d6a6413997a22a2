import { afterEach, expect, test, vi } from 'vitest'
import { beginGesture, endGesture } from '../../ui/gestures/gesture.ts'
import { oncePerFrame } from './oncePerFrame.ts'

afterEach(() => {
  endGesture()
  vi.useRealTimers()
  vi.unstubAllGlobals()
})

test('tasks run at once, but in a drag those after the first wait for the frame, and keep their order', () => {
  vi.useFakeTimers()
  vi.stubGlobal('requestAnimationFrame', (paint) => setTimeout(paint, 16))
  const [inTurn, done] = [oncePerFrame(), []]
  const send = (...names) => names.forEach((name) => inTurn(() => done.push(name)))
  send('a', 'b')
  beginGesture()
  send('c', 'd')
  endGesture()
  send('e')
  expect(done.join('')).toBe('abc')
  vi.runAllTimers()
  send('f')
  expect(done.join('')).toBe('abcdef')
})
