// The public API as one name to a line, so that a removal is a missing line.
import ts from 'typescript';
import { AUTHOR_ENTRIES } from '../bundle.mjs';
import { FAMILIES, isCommon, membersOf, plainestOf } from './catalogue.mjs';

const isProtected = ({ declarations: [node] }) =>
  ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Protected;

/** A base lists all its protected members. A tag's class lists those that it declares itself. */
function isForSubclasses(member, Class) {
  const hasTag = ts
    .getJSDocTags(Class.valueDeclaration)
    .some(({ tagName }) => tagName.text === 'tag');
  return (
    isProtected(member) && (!hasTag || member.declarations[0].parent === Class.valueDeclaration)
  );
}

function exportLines() {
  const entries = {
    ...Object.fromEntries(
      Object.entries(FAMILIES).map(([folder, { entry }]) => [
        entry,
        `elements/${folder}/define.ts`,
      ]),
    ),
    ...AUTHOR_ENTRIES,
  };
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const program = ts.createProgram(
    Object.values(entries),
    ts.parseJsonConfigFileContent(config, ts.sys, '.').options,
  );
  const checker = program.getTypeChecker();
  const resolved = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const isPublic = ({ name, declarations: [node] = [] }) =>
    node &&
    /^[a-z]/i.test(name) &&
    !node.getSourceFile().isDeclarationFile &&
    !ts.getJSDocTags(node).some(({ tagName }) => tagName.text === 'internal') &&
    !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private);

  return Object.entries(entries).flatMap(([entry, path]) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(path));
    return checker.getExportsOfModule(module).flatMap((exported) => {
      const symbol = resolved(exported);
      const line = `nc-elements/${entry} ${exported.name}`;

      const type =
        symbol.flags & ts.SymbolFlags.Type
          ? checker.getDeclaredTypeOfSymbol(symbol)
          : checker.getTypeOfSymbol(symbol);
      // What the user of an element has is listed under its tag. Here is what a subclass has besides.
      const isElement = /^Nc[A-Z]/.test(exported.name);
      const members = type
        .getProperties()
        .filter(isPublic)
        .filter((member) => !isElement || isForSubclasses(member, symbol));
      return [line, ...members.map(({ name }) => `${line}.${name}`)];
    });
  });
}

function tagLines(tag) {
  const prefixed = (kind, list) => list.map(({ name }) => `${kind} ${name}`);
  return [
    ...tag.attributes.flatMap(({ name, type, keywords = [], default: initial }) => [
      `attribute ${name} (${initial})`,
      ...(type.text === 'boolean' ? [] : keywords).map((word) => `keyword ${name}=${word}`),
    ]),
    // An attribute that is written by hand promises no property, so one of its name is listed too.
    ...prefixed(
      'member',
      membersOf({ ...tag, attributes: tag.attributes.filter(({ fieldName }) => fieldName) }),
    ),
    ...prefixed('event', tag.events),
    ...prefixed('state', tag.cssStates),
    ...prefixed('part', tag.cssParts),
    ...prefixed('property', tag.cssProperties),
  ];
}

export function snapshot(tags, { exports }) {
  const common = tagLines(plainestOf(tags));
  const elements = tags.flatMap((tag) => {
    const shared = tag.attributes.some(isCommon) ? common : [];
    const own = tagLines(tag).filter((line) => !shared.includes(line));
    return [...(shared.length ? ['common'] : []), ...own].map((line) => `${tag.tagName} ${line}`);
  });
  const lines = [
    ...Object.keys(exports).map((path) => `entry nc-elements${path.slice(1)}`),
    ...exportLines(),
    ...common.map((line) => `common ${line}`),
    ...tags.map(({ tagName }) => `${tagName} tag`),
    ...elements,
  ];
  return `${[...new Set(lines)].sort().join('\n')}\n`;
}
