import { Provider } from '../provider.js';

export const pyxmcda = new Provider({ provider: 'PyXMCDA', version: '2.0.0', diviz: { versions: ['1.0'] } });
