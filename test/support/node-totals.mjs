import { relative } from 'node:path';

/** A reporter for Node's test runner, which writes its results as the browser's reporter does. */
export default async function* totals(events) {
  const results = { passed: 0, failures: [] };
  for await (const { type, data } of events) {
    if (data?.details?.type === 'suite') continue;
    if (type === 'test:pass') results.passed++;
    if (type === 'test:fail')
      results.failures.push(
        `${relative('.', data.file)}: ${data.name}: ${data.details.error.message}`,
      );
  }
  yield `${JSON.stringify(results)}\n`;
}
