import { Provider } from '../provider.js';

export const mcc = new Provider({
  provider: 'ws-Mcc',
  version: '2.0.0',
  parametersPort: 'methodParameters',
  diviz: { versions: ['1.0'] },
});
