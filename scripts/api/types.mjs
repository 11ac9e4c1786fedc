// TypeScript declarations for the DOM and for each framework's templates.
import { camelCase, explain, isCommon, ownEventsOf, plainestOf } from './catalogue.mjs';

export const BANNER = 'Generated from custom-elements.json. Do not edit.';

const inKit = (type) =>
  type.replace(/\b(?!ArrayLike|\w*Event\b)[A-Z]\w+|\bCalendarEvent/g, 'kit.$&');
const commented = (text, line) => `/** ${text.replaceAll('*/', '* /')} */\n${line}`;
const block = (lines) => `{\n${lines.join('\n')}\n}`;

/** The tag-name map and the event map. */
export function domTypes(tags) {
  const events = ownEventsOf(tags).map(({ name, type }) => `'${name}': ${inKit(type.text)};`);
  return `// ${BANNER}
import type * as kit from './index.ts';

declare global {
interface HTMLElementTagNameMap ${block(tags.map(({ tagName, name }) => `'${tagName}': kit.${name};`))}

interface GlobalEventHandlersEventMap ${block(events)}
}`;
}

const UNITS =
  'em rem ex ch lh rlh vw vh vmin vmax dvw dvh svw svh lvw lvh cqw cqh cqi cqb pt pc in cm mm'.split(
    ' ',
  );

/** What an attribute's text can be, and the native values that make such text. */
function textTypes({ type, keywords = [], suffixes = [], natives = [] }) {
  const parts = type.text.split(' | ').filter((part) => part !== 'undefined');
  const quoted = parts.filter((part) => part.startsWith("'"));
  const isClosed = (part) => /^(?:'.*'|number|boolean|Extent)$/.test(part);
  const isEnum = parts.length === 1 && /^[A-Z]/.test(parts[0]) && keywords.length > 1;
  const takes = (native) => parts.includes(native) || natives.includes(native);
  const numeric = [
    ...['', ...suffixes].map((suffix) => `\`\${number}${suffix}\``),
    'CssFunction',
    ...(suffixes.includes('px') ? ['RelativeLength'] : []),
  ];
  return [
    ...(takes('number') ? ['number'] : []),
    ...(takes('boolean') ? ['boolean', "''"] : []),
    ...(parts.every(isClosed) || isEnum || type.text.includes('Renderer')
      ? [...quoted, ...keywords.map((word) => `'${word}'`), ...(takes('number') ? numeric : [])]
      : ['string']),
  ];
}

function attributeTypes(tags) {
  const union = (types) => [...new Set([...types, 'null', 'undefined'])].join(' | ');
  const asAttribute = (attribute) =>
    commented(explain(attribute), `'${attribute.name}'?: ${union(textTypes(attribute))};`);
  const asProperty = (Class) => (attribute) => {
    const { fieldName = attribute.name, natives = [] } = attribute;
    const declared = `kit.${Class}['${fieldName}']`;
    const types = [declared, ...natives.map(inKit), ...textTypes(attribute)];
    return commented(explain(attribute), `${fieldName}?: ${union(types)};`);
  };
  const isHyphenated = ({ name }) => name.includes('-');
  const listen = ({ name, description, type }) =>
    commented(description, `'${name}': ${inKit(type.text)};`);

  const plainest = plainestOf(tags);
  const entry = (tag) => {
    const own = tag.attributes.filter((attribute) => !isCommon(attribute));
    const withCommon = (key, names, lines) =>
      tag.attributes.some(isCommon)
        ? `Omit<Common${key}, ${names.map((name) => `'${name}'`).join(' | ') || 'never'}> & ${block(lines)}`
        : block(lines);
    const hyphenated = own.filter(isHyphenated);
    const native = tag.events.filter(({ name }) => !name.startsWith('nc-'));
    return commented(
      tag.description,
      `'${tag.tagName}': {
element: kit.${tag.name};
properties: ${withCommon(
        'Properties',
        own.map(({ name, fieldName }) => fieldName ?? name),
        own.map(asProperty(tag.name)),
      )};
attributes: ${withCommon(
        'Attributes',
        hyphenated.map(({ name }) => name),
        hyphenated.map(asAttribute),
      )};
events: OwnEvents & ${block(native.map(listen))};
};`,
    );
  };

  return `import type * as kit from '../elements/index.js';

type CssFunction = \`\${'var' | 'calc' | 'min' | 'max' | 'clamp'}(\${string})\`;
type RelativeLength = \`\${number}\${${UNITS.map((unit) => `'${unit}'`).join(' | ')}}\`;

interface CommonProperties ${block(plainest.attributes.map(asProperty(plainest.name)))}

interface CommonAttributes ${block(plainest.attributes.filter(isHyphenated).map(asAttribute))}

interface OwnEvents ${block(ownEventsOf(tags).map(listen))}

/** A name with a hyphen is no property, so frameworks write it as text. It is under \`attributes\`. */
export interface Tags ${block(tags.map(entry))}

export type Tag = keyof Tags;
export type ElementOf<T extends Tag> = Tags[T]['element'];
export type Properties<T extends Tag> = Tags[T]['properties'];
export type Props<T extends Tag> = Properties<T> & Tags[T]['attributes'];
export type Events<T extends Tag> = Tags[T]['events'];
export type EventAt<T extends Tag, E> = E & { readonly currentTarget: ElementOf<T> };

export type Listeners<T extends Tag, Prefix extends string = 'on'> = {
  [Name in keyof Events<T> & string as \`\${Prefix}\${Name}\`]?: (event: EventAt<T, Events<T>[Name]>) => void;
};

/** A framework's own attributes of an HTML element, with the kit's in place of any that clash. */
export type Merge<Base, Own> = Omit<Base, keyof Own> & Own;
`;
}

function frameworkTypes(tags) {
  const each = (suffix = '') =>
    block(
      tags.map(({ tagName, description }) =>
        commented(description, `'${tagName}': Nc${suffix}<'${tagName}'>;`),
      ),
    );
  const shared = (...names) =>
    `import type { ${['ElementOf', 'Merge', 'Tag', ...names].sort().join(', ')} } from './tags.js';`;
  const jsx = (module) => `declare module '${module}' {
namespace JSX {
interface IntrinsicElements ${each('Props')}
}
}`;
  const hyphenated = new Map(
    tags.flatMap(({ attributes }) => attributes.map(({ name }) => [camelCase(name), name])),
  );
  const renamed = [...hyphenated].filter(([property, name]) => property !== name);

  return {
    react: `import type { DetailedHTMLProps, HTMLAttributes } from 'react';
${shared('Listeners', 'Props')}

type Base<T extends Tag> = DetailedHTMLProps<HTMLAttributes<ElementOf<T>>, ElementOf<T>>;
export type NcProps<T extends Tag> = Merge<Base<T>, Props<T> & Listeners<T>>;

${jsx('react')}`,

    preact: `import type { HTMLAttributes } from 'preact';
${shared('Listeners', 'Props')}

export type NcProps<T extends Tag> = Merge<HTMLAttributes<ElementOf<T>>, Props<T> & Listeners<T>>;

${jsx('preact')}`,

    solid: `import type { JSX as Solid } from 'solid-js';
${shared('Listeners', 'Properties')}

interface Hyphenated ${block(renamed.map(([property, name]) => `${property}: '${name}';`))}

/** Solid lowers the case of a name, and turns one with hyphens into its property. */
type Own<T extends Tag> = {
  [Name in keyof Properties<T> as Name extends keyof Hyphenated ? Hyphenated[Name] : Name]: Properties<T>[Name];
} & { [Name in keyof Properties<T> & string as \`prop:\${Name}\`]?: Properties<T>[Name] };
export type NcProps<T extends Tag> = Merge<Solid.HTMLAttributes<ElementOf<T>>, Own<T> & Listeners<T, 'on:'>>;

${jsx('solid-js')}`,

    svelte: `import type { HTMLAttributes } from 'svelte/elements';
${shared('Listeners', 'Props')}

export type NcProps<T extends Tag> = Merge<HTMLAttributes<ElementOf<T>>, Props<T> & Listeners<T>>;

declare module 'svelte/elements' {
interface SvelteHTMLElements ${each('Props')}
}`,

    vue: `import type { HTMLAttributes, PublicProps } from 'vue';
${shared('EventAt', 'Events', 'Props')}

type Pascal<Name extends string> = Name extends \`\${infer First}-\${infer Rest}\`
  ? \`\${Capitalize<First>}\${Pascal<Rest>}\`
  : Capitalize<Name>;

type Listeners<T extends Tag> = {
  [Name in keyof Events<T> & string as \`on\${Pascal<Name>}\`]?: (event: EventAt<T, Events<T>[Name]>) => void;
};

/** \`v-model\` binds \`value\`, or \`checked\` where there is \`type="checkbox"\`. */
type Model<T extends Tag> = ElementOf<T> extends { checked: boolean; form: unknown }
  ? { modelValue?: unknown; type?: 'checkbox' }
  : ElementOf<T> extends { value: string }
    ? { modelValue?: string | number }
    : unknown;

export type NcProps<T extends Tag> = Merge<HTMLAttributes, Merge<Props<T>, Model<T>> & Listeners<T>>;

type NcComponent<T extends Tag> = new () => ElementOf<T> & { $props: NcProps<T> & PublicProps };

declare module 'vue' {
interface GlobalComponents ${each('Component')}
}`,
  };
}

/** By file name. */
export function templateTypes(tags) {
  const files = Object.entries({ tags: attributeTypes(tags), ...frameworkTypes(tags) });
  return Object.fromEntries(
    files.map(([name, text]) => [`${name}.d.ts`, `// ${BANNER}\n${text}\n`]),
  );
}
