// Fails if a module imports against the order of the layers or the rule between families, types
// included, or if modules import one another in a circle.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';

const root = process.argv[2] ?? '.';

/** The folders of `src/core`. Each imports only from its own line and the lines above it. */
const LAYERS = [
  ['math', 'geometry', 'limits.ts', 'memoize.ts', 'version.ts'],
  ['primitives', 'values'],
  ['assets', 'text'],
  ['scene'],
  ['style', 'render', 'dom', 'input'],
  ['stage'],
  ['extension.ts'],
];

/** The families that each one's entry brings along, and that it may therefore import. */
const BRINGS = {
  game: ['motion'],
  rich: ['controls'],
  widgets: ['controls'],
  motion: ['editor'],
  editor: ['motion'],
};

/** The widgets are built on these public entries alone. */
const PUBLIC = ['elements/widget.ts', 'elements/extension.ts', 'elements/controls/index.ts'];

function placeOf(file) {
  const [tree, family, folder] = relative(root, file).split(/[\\/]/);
  const isCore = family === 'core' || (tree === 'elements' && family === 'base');
  // These gather the families, so they can import any.
  const isEntry = tree === 'elements' && (!folder || family === 'auto');
  const isPublic = PUBLIC.includes([tree, family, folder].filter(Boolean).join('/'));
  return { tree, family, folder, isCore, isEntry, isPublic };
}

const layerOf = ({ folder }) => LAYERS.findIndex((line) => line.includes(folder));

/** The rule that an import breaks, if it breaks one. */
function ruleAgainst(from, to) {
  if (from.tree === 'src' && to.tree === 'elements') return 'the engine knows no tag';
  if (from.isEntry) return;
  if (from.family === 'widgets' && to.family !== 'widgets' && from.folder !== 'define.ts') {
    if (!to.isPublic) return 'a widget uses the public API alone';
  } else if (from.isCore) {
    // The generated map of all tags is only types, and every entry brings it.
    if (!to.isCore && to.family !== 'globals.ts') return 'the core knows no family';
    if (from.tree === 'src' && layerOf(to) > layerOf(from)) return 'that layer comes later';
  } else if (to.isCore) {
    if (to.tree === 'src' && to.folder !== 'extension.ts') return 'a family uses the door';
  } else if (to.family !== from.family && !BRINGS[from.family]?.includes(to.family)) {
    return 'its entry does not bring that family';
  }
}

/** Type-only imports are erased, so they can break the layering but cannot form a cycle. */
function importsOf(file) {
  const found = [];
  const visit = (node) => {
    const dynamic =
      ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword;
    const specifier = ts.isImportTypeNode(node) ? node.argument.literal : node.moduleSpecifier;
    const path = (dynamic ? node.arguments[0] : specifier)?.text;
    const typeOnly = node.isTypeOnly || node.importClause?.isTypeOnly || ts.isImportTypeNode(node);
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
for (const [file, imports] of graph) {
  const from = placeOf(file);
  if (from.tree === 'src' && from.isCore && layerOf(from) < 0)
    problems.push(`${file} is in no layer`);
  for (const { target } of imports) {
    const rule = ruleAgainst(from, placeOf(target));
    if (rule) problems.push(`${file} imports ${target}, but ${rule}`);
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
