/** A reporter for Node's test runner, which writes its counts as the browser's reporter does. */
export default async function* totals(events) {
  const counts = { 'test:pass': 0, 'test:fail': 0 };
  for await (const { type, data } of events) {
    if (type in counts && data.details.type !== 'suite') counts[type]++;
  }
  yield `${counts['test:pass']} ${counts['test:fail']}\n`;
}
