import { Provider } from '../provider.js';

export const utar = new Provider({ provider: 'UTAR', version: '2.0.0', diviz: { versions: ['1.0'] } });
