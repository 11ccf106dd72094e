import { Provider } from '../provider.js';

export const kappalab = new Provider({
  provider: 'kappalab',
  version: '2.0.0',
  inferred:
    'In XMCDA 3 and 4 we take values on sets to be a `criteriaSetsValues`, with its `criteriaSets` in the same document.',
  diviz: { versions: ['1.0'] },
});
