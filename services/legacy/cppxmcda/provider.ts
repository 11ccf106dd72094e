import { Provider } from '../provider.js';

export const cppxmcda = new Provider({ provider: 'CppXMCDA', version: '2.1.0', diviz: { versions: ['1.0'] } });
