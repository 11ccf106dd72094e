import { compareIds } from '../../../../src/model/ids.js';
import { alternativesInput } from '../../ports.js';
import { put } from '../provider.js';

export const dematelStep = put.with({ version: '2.2.2', successor: 'dematel', diviz: { versions: ['1.0.0'] } });

export const factors = alternativesInput
  .with({ description: 'The factors; inactive ones take no part.' })
  .map((ids) => ids.toSorted(compareIds));

export const example = ['price', 'quality', 'trust'];
