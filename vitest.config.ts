import { defineConfig } from 'vitest/config';
import { assemblyScript } from './build/assemblyscript.ts';

export default defineConfig({
  plugins: [assemblyScript()],
  test: {
    include: ['tests/**/*.test.ts'],
    // Timeouts only catch hangs. Speed is measured in bench/.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
