// Finds the property names that nothing outside the package can see, so that the build can
// shorten them. A minifier cannot know which those are; the type checker can.
import ts from 'typescript';

const isOurs = (declaration) => !declaration.getSourceFile().isDeclarationFile;
const isInternal = (declaration) =>
  ts.getJSDocTags(declaration).some(({ tagName }) => tagName.text === 'internal');

/** Every property that a user can reach from the entry's exports. */
function publicNames(checker, entry) {
  const names = new Set();
  const seen = new Set();
  const visitSymbol = (symbol) => {
    if (symbol?.flags & ts.SymbolFlags.Alias) symbol = checker.getAliasedSymbol(symbol);
    if (!symbol || seen.has(symbol)) return;
    seen.add(symbol);
    if (symbol.flags & ts.SymbolFlags.ValueModule)
      checker.getExportsOfModule(symbol).forEach(visitExport);
    else symbol.declarations?.filter(isOurs).forEach(visitDeclaration);
  };
  const visitExport = (symbol) => (names.add(symbol.name), visitSymbol(symbol));
  const visitDeclaration = (node) => {
    const isMember =
      ts.isClassElement(node) || ts.isTypeElement(node) || ts.isObjectLiteralElement(node);
    if (ts.isBlock(node) || ts.isDecorator(node)) return;
    if (isMember && (isInternal(node) || (node.name && ts.isPrivateIdentifier(node.name)))) return;
    if (ts.isConstructorDeclaration(node) && node.modifiers?.length) return;
    if (isMember && node.name?.text) names.add(node.name.text);
    if (ts.isTypeReferenceNode(node)) visitSymbol(checker.getSymbolAtLocation(node.typeName));
    if (ts.isTypeQueryNode(node)) visitSymbol(checker.getSymbolAtLocation(node.exprName));
    if (ts.isExpressionWithTypeArguments(node))
      visitSymbol(checker.getSymbolAtLocation(node.expression));
    ts.forEachChild(node, visitDeclaration);
  };
  visitSymbol(checker.getSymbolAtLocation(entry));
  return names;
}

/** The files that load with one, itself included. */
function loadedWith(checker, file) {
  const files = new Set([file]);
  for (const { statements } of files) {
    for (const { moduleSpecifier, isTypeOnly, importClause } of statements) {
      if (moduleSpecifier && !isTypeOnly && !importClause?.isTypeOnly)
        files.add(checker.getSymbolAtLocation(moduleSpecifier).valueDeclaration);
    }
  }
  return files;
}

/** The names, those that the core uses most coming first. */
export function internalNames(program, entryPath, corePath) {
  const checker = program.getTypeChecker();
  const core = loadedWith(checker, program.getSourceFile(corePath));
  let weight;
  const kept = publicNames(checker, program.getSourceFile(entryPath));
  const declared = new Set();
  const uses = new Map();
  const note = (name, symbol) => {
    uses.set(name, (uses.get(name) ?? 0) + weight);
    if (!symbol?.declarations?.every(isOurs)) kept.add(name);
    // A lazy module's exports are read as properties, but the bundler does not rename them.
    else if (!(symbol.flags & ts.SymbolFlags.ClassMember)) kept.add(name);
  };
  const visit = (node) => {
    const name = node.name && ts.isIdentifier(node.name) ? node.name.text : undefined;
    if (ts.isStringLiteralLike(node)) {
      // One that names a member in a type is erased.
      const { parent } = node.parent;
      if (!ts.isIndexedAccessTypeNode(parent) && parent?.typeName?.text !== 'Omit')
        kept.add(node.text);
    } else if (name && (ts.isClassElement(node) || ts.isTypeElement(node))) {
      declared.add(name);
      // The platform may be the one to call it.
      for (const clause of node.parent.heritageClauses ?? []) {
        const inherited = checker.getTypeAtLocation(clause.types[0]).getProperty(name);
        if (inherited) note(name, inherited);
      }
    } else if (name && ts.isPropertyAccessExpression(node)) {
      note(name, checker.getSymbolAtLocation(node.name));
    } else if (name && ts.isObjectLiteralElement(node)) {
      const expected = checker.getContextualType(node.parent)?.getNonNullableType();
      const types = expected?.isUnion() ? expected.types : [expected];
      const properties = types.map((type) => type?.getProperty(name)).filter(Boolean);
      // An object of no stated type could be on its way to the platform.
      if (!properties.length) kept.add(name);
      for (const property of properties) note(name, property);
    } else if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent)) {
      const { text } = node.propertyName ?? node.name;
      note(text, checker.getTypeAtLocation(node.parent).getProperty(text));
    }
    ts.forEachChild(node, visit);
  };
  for (const file of program.getSourceFiles().filter(isOurs)) {
    weight = core.has(file) ? 1000 : 1;
    visit(file);
  }
  return [...declared]
    .filter((name) => !kept.has(name) && name.length > 2)
    .sort((a, b) => (uses.get(b) ?? 0) - (uses.get(a) ?? 0));
}
