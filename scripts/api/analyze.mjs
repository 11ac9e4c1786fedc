// Makes the Custom Elements Manifest from the source.
import { readdirSync, readFileSync } from 'node:fs';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { kebabCase } from './catalogue.mjs';
import { addParsedFacts } from './parsers.mjs';

/** By class, the strings that its constructor gives to properties in place of their defaults. */
const presets = new Map();

function presetsOf({ members }) {
  const statements = members.find(ts.isConstructorDeclaration)?.body.statements ?? [];
  const matches = statements.map((line) => /^this\.(\w+) = ('.*');$/.exec(line.getText()));
  return Object.fromEntries(matches.filter(Boolean).map(([, name, value]) => [name, value]));
}

/** Teaches the analyzer the decorators that declare attributes. */
const attributesPlugin = {
  name: 'nc-attributes',
  analyzePhase({ node, moduleDoc }) {
    if (!ts.isClassDeclaration(node)) return;
    const classDoc = moduleDoc.declarations.find(({ name }) => name === node.name.text);
    presets.set(classDoc.name, presetsOf(node));
    // `observedAttributes` is computed, so what the analyzer finds in it is no attribute list.
    // Those from `@attr` comments are kept.
    const documented = classDoc.attributes?.filter(({ description }) => description) ?? [];
    classDoc.attributes = documented;
    // It also takes the argument of any `dispatchEvent` for an event's name.
    classDoc.events = classDoc.events?.filter(({ description }) => description);
    // And any assignment in a constructor for a field.
    const declared = node.members.map(({ name }) => name?.text);
    classDoc.members = classDoc.members?.filter(({ name }) => name && declared.includes(name));
    for (const member of node.members) {
      const decorator = member.modifiers?.find(ts.isDecorator)?.expression;
      if (!decorator) continue;
      const field = classDoc.members.find(({ name }) => name === member.name.text);
      const [, initial, options] = decorator.arguments ?? [];
      const named = options?.properties?.find(({ name }) => name.text === 'name');
      const name =
        named?.initializer.text ??
        (/^reflected/.test(decorator.getText()) ? field.name.toLowerCase() : kebabCase(field.name));
      if (initial && initial.getText() !== 'undefined') field.default = initial.getText();
      field.attribute = name;
      const { description, type } = field;
      classDoc.attributes.push({
        name,
        fieldName: field.name,
        description,
        type,
        default: field.default,
      });
      if (decorator.getText() === 'themed') {
        (classDoc.cssProperties ??= []).push({ name: `--nc-${name}`, description });
      }
    }
  },
  packageLinkPhase({ customElementsManifest: { modules } }) {
    const classes = modules.flatMap(({ declarations }) => declarations);
    const lineage = (doc) =>
      doc ? [doc, ...lineage(classes.find(({ name }) => name === doc.superclass?.name))] : [];
    const inherited = classes.map((doc) =>
      ['cssProperties', 'cssStates'].map((key) => [
        key,
        lineage(doc).flatMap((up) => up[key] ?? []),
      ]),
    );
    classes.forEach((doc, i) => {
      if (doc.kind !== 'class') return;
      // Attributes are listed on every element that has them; members, only where they are declared.
      doc.members = doc.members?.filter(
        ({ privacy, name = '', inheritedFrom }) =>
          privacy !== 'private' && /^\w/.test(name) && !inheritedFrom,
      );
      for (const [key, list] of inherited[i]) {
        if (list.length) doc[key] = [...new Map(list.map((item) => [item.name, item])).values()];
      }
    });
  },
};

export async function analyze() {
  const modules = readdirSync('elements', { recursive: true })
    .map((name) => `elements/${name.replaceAll('\\', '/')}`)
    .filter((path) => path.endsWith('.ts') && path !== 'elements/globals.ts')
    .sort()
    .map((path) =>
      ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.ES2022, true),
    );
  const manifest = create({ modules, plugins: [attributesPlugin] });
  await addParsedFacts(manifest);
  for (const doc of manifest.modules.flatMap(({ declarations }) => declarations)) {
    for (const attribute of (doc.tagName && doc.attributes) || [])
      attribute.default = presets.get(doc.name)[attribute.fieldName] ?? attribute.default;
  }
  return manifest;
}
