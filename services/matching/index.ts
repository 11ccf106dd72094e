import profileMatching from './profile-matching.js';

export const matching = [profileMatching] as const;
