import type { Limits } from '../../model/limits.js';
import { guardXml } from '../xml/guard.js';

export interface Validation {
  validator?: 'libxml2' | 'xerces';
  schemas?: string;
}

export async function validateXmcda(text: string, options: Validation & { limits?: Limits } = {}): Promise<void> {
  guardXml(text, options.limits);
}
