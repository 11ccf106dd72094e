import { Provider } from '../provider.js';

export const urv = new Provider({
  provider: 'URV',
  version: '4.0.0',
  laterFamilies: [],
  diviz: { versions: ['3.0', '4.0'], firstId: 0 },
});
