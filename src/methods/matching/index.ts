export { profileMatching } from './profile-matching.js';
