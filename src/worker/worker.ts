import type { Order } from './messages.ts'
import { createRunner } from './runner.ts'

const run = createRunner((report) => self.postMessage(report))

self.onmessage = ({ data }: MessageEvent<Order>): void => void run(data)
