// The builders that `plot` hands to a legacy service. Importing this loads Vega, so that waits until a picture is wanted.
export { bars, barTable } from './bars.js';
export { firstOf, frame, MOST_CRITERIA, withFontSize } from './figure.js';
export { gaiaPlane } from './gaia.js';
export { hasseDiagram } from './graphs.js';
export { panels } from './panels.js';
export { pie } from './pie.js';
export { assignmentGrid, rankColumns } from './placings.js';
export { groupBoxes, relationGraph } from './relations.js';
export { scatter } from './scatter.js';
export { stars } from './stars.js';
export { valueFunctions } from './value-functions.js';
