import { defineConfig } from '@playwright/test';
import { chromiumOptions } from './test/browser/findBrowser';

export default defineConfig({
  testDir: 'test/browser',
  fullyParallel: true,
  workers: 2,
  timeout: 240_000,
  expect: { timeout: 30_000 },
  reporter: 'list',
  use: { viewport: { width: 1280, height: 720 }, actionTimeout: 30_000, launchOptions: chromiumOptions() },
});
