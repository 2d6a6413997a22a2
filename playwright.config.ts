import { defineConfig } from '@playwright/test'
import { launchOptions } from './scripts/find-browser.mjs'

export default defineConfig({
  testDir: 'e2e',
  timeout: 120_000,
  expect: { timeout: 20_000 },
  fullyParallel: true,
  workers: 2,
  forbidOnly: !!process.env.CI,
  reporter: 'list',
  use: { viewport: { width: 1366, height: 768 }, actionTimeout: 30_000, launchOptions: launchOptions() },
})
