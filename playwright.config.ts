import { defineConfig } from '@playwright/test';
import { chromiumOptions } from './test/browser/findBrowser';

export default defineConfig({
  testDir: 'test/browser',
  fullyParallel: true,
  // A test spends part of its time waiting on the page, so three keep two cores busy.
  workers: 3,
  timeout: 240_000,
  expect: { timeout: 30_000 },
  reporter: 'list',
  use: { viewport: { width: 1280, height: 720 }, actionTimeout: 30_000, launchOptions: chromiumOptions() },
});
