import { Provider } from '../provider.js';

export const ittb = new Provider({ provider: 'ITTB', version: '2.0.0', diviz: { versions: ['1.0'] } });

/** For the services of which only the ports and a short description are known. */
export const describedOnly = ittb.with({ inferred: true });
