import { Provider } from '../provider.js';

export const jsmaa = new Provider({ provider: 'jsmaa', version: '2.0.0', diviz: { versions: ['1.0'] } });
