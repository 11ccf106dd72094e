import convertXMCDA from './convert-xmcda.js';

export const converters = [convertXMCDA] as const;
