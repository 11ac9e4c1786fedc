export { type ConnectDetail, NcConnector } from './connector.ts';
export { NcGridBackground } from './grid-background.ts';
export { NcInk } from './ink.ts';
export { NcMinimap } from './minimap.ts';
export { NcPort } from './port.ts';
export { NcTransformer } from './transformer.ts';
