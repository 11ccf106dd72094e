// What `../shared` has cases for and the suite does not do yet. The checks report these cases as skipped.

/** Each is looked for in a case's label, which starts with the name of its service. */
const patterns = [];

export const pending = new RegExp(patterns.join('|'));
