// The tests that are slow, or need more than Node: Chromium, .NET, Redis on Linux, or the npm registry.
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { include: ['test/{browser,clients,faults,package}/*.slow.js'], testTimeout: 600_000, hookTimeout: 600_000 },
});
