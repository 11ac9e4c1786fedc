import '@testing-library/jest-dom/vitest';
import { cleanup } from '@testing-library/react';
import { afterEach, expect, vi } from 'vitest';

// Faults, and errors in an element's callbacks, reach only the console or the window.
const problems = [];
vi.spyOn(console, 'error').mockImplementation((problem) =>
  problems.push(problem?.stack ?? String(problem)),
);
window.addEventListener('error', ({ error }) => problems.push(error.stack));

afterEach(async () => {
  cleanup();
  document.body.replaceChildren();
  await null;
  expect(problems.splice(0)).toEqual([]);
});
