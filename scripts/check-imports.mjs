// Fails if the engine imports an element, or if modules import one another in a circle.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';

const root = process.argv[2] ?? '.';
const inFolder = (folder) => (file) => relative(root, file).split(/[\\/]/)[0] === folder;

/** Type-only imports are erased, so they can break the layering but cannot form a cycle. */
function importsOf(file) {
  const found = [];
  const visit = (node) => {
    const dynamic =
      ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword;
    const path = (dynamic ? node.arguments[0] : node.moduleSpecifier)?.text;
    const typeOnly = node.isTypeOnly || node.importClause?.isTypeOnly;
    if (path?.startsWith('.')) found.push({ target: join(dirname(file), path), typeOnly });
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest));
  return found;
}

const graph = new Map(
  ['src', 'elements']
    .flatMap((folder) =>
      readdirSync(join(root, folder), { recursive: true }).map((name) => join(root, folder, name)),
    )
    .filter((file) => file.endsWith('.ts'))
    .map((file) => [file, importsOf(file)]),
);

const problems = [];
for (const file of [...graph.keys()].filter(inFolder('src'))) {
  for (const { target } of graph.get(file)) {
    if (inFolder('elements')(target)) problems.push(`${file} imports ${target}`);
  }
}

const finished = new Set();
function findCycles(file, trail) {
  if (trail.includes(file)) {
    problems.push(`cycle: ${[...trail.slice(trail.indexOf(file)), file].join(' -> ')}`);
  } else if (!finished.has(file)) {
    for (const { target, typeOnly } of graph.get(file) ?? []) {
      if (!typeOnly) findCycles(target, [...trail, file]);
    }
    finished.add(file);
  }
}
for (const file of graph.keys()) findCycles(file, []);

for (const problem of problems) console.error(problem);
console.log(`Checked the imports of ${graph.size} modules: ${problems.length} problems.`);
process.exitCode = problems.length ? 1 : 0;
