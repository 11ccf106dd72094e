import iris from './iris.js';

export const cppxmcda = [iris] as const;
