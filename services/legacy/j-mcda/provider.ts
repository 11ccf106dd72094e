import { Provider } from '../provider.js';

export const jMcda = new Provider({
  provider: 'J-MCDA',
  version: '2.1.0',
  success: 'Everything is ok.',
  diviz: { versions: ['0.0.4', '0.1', '0.2', '0.5', '0.5.1'], firstId: 0 },
});
