import { closestNode, kebabCase, nodeOf } from '../../src/core/extension.ts';
import { kitHostOf } from './shadow-roots.ts';

/** For some properties, the form that a browser computes, and a value to give where the DOM's has another. */
const COMPUTED: Record<string, [form: RegExp, otherwise: string]> = {
  color: [/^(?:rgb|#)/, 'rgb(0, 0, 0)'],
  'background-color': [/^(?:rgb|#)/, 'rgba(0, 0, 0, 0)'],
  'font-family': [/\w/, 'sans-serif'],
  'font-size': [/px$/, '16px'],
  'font-style': [/\w/, 'normal'],
  'font-weight': [/^(?:\d+|normal|bold)$/, '400'],
  'line-height': [/px$/, 'normal'],
  'letter-spacing': [/px$/, '16px'],
  'padding-left': [/px$/, '0px'],
  'text-decoration-line': [/\w/, 'none'],
  opacity: [/\d/, '1'],
};

/** Nothing is drawn, so it makes no difference what these are. */
const UNSEEN: Record<string, string> = {
  'background-image': 'linear-gradient(rgb(0, 0, 0), rgb(0, 0, 0))',
  'box-shadow': 'none',
  'text-shadow': 'none',
  filter: 'none',
};

/** The kit has the browser compute colours, gradients and fonts on HTML inside the canvas. */
export function installStyles(): void {
  const native = getComputedStyle;
  globalThis.getComputedStyle = (element, pseudoElement) => {
    const style = native(element, pseudoElement);
    if (nodeOf(element) || !closestNode(element)) return style;
    const isKits = !!kitHostOf(element);
    const valueOf = (name: string): string => {
      const value = style.getPropertyValue(name);
      const [form = /^/, otherwise = ''] = COMPUTED[name] ?? [];
      if (isKits && name in UNSEEN) return UNSEEN[name];
      // Only a length that the kit asks to have converted has to have one.
      if (name === 'letter-spacing' && !isKits) return value;
      return form.test(value) ? value : otherwise;
    };
    return new Proxy(style, {
      get(_, key) {
        if (key === 'getPropertyValue') return valueOf;
        if (typeof key === 'string' && kebabCase(key) in COMPUTED) return valueOf(kebabCase(key));
        const member: unknown = Reflect.get(style, key);
        return typeof member === 'function' ? member.bind(style) : member;
      },
    });
  };
}
