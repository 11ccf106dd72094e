import { quote } from '../../model/errors.js';
import type { Limits } from '../../model/limits.js';
import { guardXml } from '../xml/guard.js';
import { withoutRepeatedRows } from './plain-rows.js';
import type { Validation } from './validation/options.js';
import { namespaceOf } from './versions.js';

export type { Validation };

let loading: Promise<typeof import('./validation/check.js')> | undefined;

/** libxml2 is loaded only when there is XML to check. */
function load(): NonNullable<typeof loading> {
  return (loading ??= import('./validation/check.js'));
}

/**
 * Throws an `InvalidInputError` unless the text is a valid XMCDA document. The text is already decoded, so the encoding
 * that it declares is ignored.
 */
export async function validateXmcda(text: string, options: Validation & { limits?: Limits } = {}): Promise<void> {
  const check = async (document: string): Promise<void> => {
    guardXml(document, options.limits);
    await (await load()).checkDocument(document, options);
  };
  const isOwnSchema = options.schemas === undefined && options.validator !== 'xerces';
  const shorter = isOwnSchema ? withoutRepeatedRows(text) : text;
  // Complaints must come from the whole, for their lines.
  await (shorter.length < text.length ? check(shorter).catch(() => check(text)) : check(text));
}

/** For start-up: throws an `Error` that names the flag if no document could be validated with these options. */
export async function checkValidation({ validator = 'libxml2', schemas }: Validation): Promise<void> {
  if (validator !== 'libxml2' && validator !== 'xerces') {
    throw new Error(`--validator is ${quote(validator)}; expected libxml2 or xerces.`);
  }
  if (schemas !== undefined) (await load()).checkSchemaFolder(schemas);
  if (validator === 'xerces') await validateXmcda(`<xmcda xmlns="${namespaceOf('4')}"/>`, { validator });
}
