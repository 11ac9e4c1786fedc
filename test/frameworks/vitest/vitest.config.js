import { defineConfig } from 'vitest/config';

const projects = ['jsdom', 'happy-dom'].flatMap((environment) => [
  {
    test: {
      name: environment,
      environment,
      include: ['tags.spec.js', 'app.spec.jsx', 'manual.spec.jsx'],
      setupFiles: ['./stand-ins.js', './setup.js'],
    },
  },
  {
    test: {
      name: `${environment} with no set-up`,
      environment,
      include: ['bare.spec.js'],
      setupFiles: ['./setup.js'],
    },
  },
]);

export default defineConfig({ test: { projects, testTimeout: 60_000, fileParallelism: false } });
