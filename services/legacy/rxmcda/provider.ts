import { Provider } from '../provider.js';

export const rxmcda = new Provider({ provider: 'RXMCDA', version: '2.0.0', diviz: { versions: ['1.0'] } });
