export { borda } from './borda.js';
export { copeland } from './copeland.js';
