import { Provider } from '../provider.js';

export const ittb = new Provider({ provider: 'ITTB', version: '2.0.0', diviz: { versions: ['1.0'] } });
