export { borda } from './borda.js';
export { copeland } from './copeland.js';
export { saw } from './saw.js';
export { topsis } from './topsis.js';
