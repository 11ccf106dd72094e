import { Provider } from '../provider.js';

export const put = new Provider({
  provider: 'PUT',
  version: '2.2.0',
  success: 'Everything OK.',
  diviz: { versions: ['1.0'] },
});
