// What the bundles know as `HTMLElement`, so that they load where there is no DOM.
export default globalThis.HTMLElement ?? class {};
