// The public API as one name to a line, so that a removal is a missing line.
import ts from 'typescript';
import { FAMILIES, isCommon, membersOf, plainestOf } from './catalogue.mjs';

function exportLines() {
  const entries = Object.keys(FAMILIES).map((folder) => `elements/${folder}/define.ts`);
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const program = ts.createProgram(
    entries,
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

  return Object.values(FAMILIES).flatMap(({ entry }, i) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(entries[i]));
    return checker.getExportsOfModule(module).flatMap((exported) => {
      const symbol = resolved(exported);
      const line = `nc-elements/${entry} ${exported.name}`;
      // An element's members are listed under its tag.
      if (/^Nc[A-Z]/.test(exported.name)) return line;
      const type =
        symbol.flags & ts.SymbolFlags.Type
          ? checker.getDeclaredTypeOfSymbol(symbol)
          : checker.getTypeOfSymbol(symbol);
      const members = type.getProperties().filter(isPublic);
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
    ...prefixed('member', membersOf(tag)),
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
