import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from '@playwright/test'

export const SETTING = 'DUALSCOPE_BROWSER'
/** The headless shell comes first, because a whole browser takes twice as long to open a test's page. */
const NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'chrome.exe',
]

/** The setting, else Chromium or Chrome on PATH, else Playwright's own download. */
export function findBrowser() {
  const onPath = NAMES.flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)))
  return process.env[SETTING] || [...onPath, chromium.executablePath()].find(existsSync)
}

/** The flag allows software WebGL on a machine without a graphics card. */
export const launchOptions = () => ({ executablePath: findBrowser(), args: ['--enable-unsafe-swiftshader'] })
