// Fails if a family uses a member of the core that is marked `@internal`, which a third party lacks.
import { relative } from 'node:path';
import ts from 'typescript';

const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
const program = ts.createProgram(fileNames, options);
const checker = program.getTypeChecker();

const pathOf = (node) => relative('.', node.getSourceFile().fileName).replaceAll('\\', '/');
const isInCore = (node) => /^(?:src\/core|elements\/(?:base|core))\//.test(pathOf(node));
const isInternal = (declaration) =>
  isInCore(declaration) &&
  ts.getJSDocTags(declaration).some(({ tagName }) => tagName.text === 'internal');

function memberUsedBy(node) {
  if (ts.isPropertyAccessExpression(node)) return checker.getSymbolAtLocation(node.name);
  if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent)) {
    return checker
      .getTypeAtLocation(node.parent)
      .getProperty((node.propertyName ?? node.name).text);
  }
}

const problems = [];
function visit(node) {
  const member = memberUsedBy(node);
  if (member?.declarations?.some(isInternal)) problems.push(`${pathOf(node)} uses ${member.name}`);
  ts.forEachChild(node, visit);
}
const families = fileNames
  .map((name) => program.getSourceFile(name))
  .filter((file) => !isInCore(file));
families.forEach(visit);

for (const problem of problems) console.error(`${problem}, which is internal to the core`);
console.log(
  `Checked what ${families.length} modules use of the core: ${problems.length} problems.`,
);
process.exitCode = problems.length ? 1 : 0;
