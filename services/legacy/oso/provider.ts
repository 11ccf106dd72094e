import { Provider } from '../provider.js';

export const oso = new Provider({ provider: 'oso', version: '2.1.0', diviz: { versions: ['1.0'] } });
