import { isJsonObject, parseJson } from '../../formats/json/parse.js';
import { decodeText, isFilePart, isWorkbook, type TableFile } from '../../formats/text.js';
import type { Validation } from '../../formats/xmcda/validate.js';
import { versionOfNamespace } from '../../formats/xmcda/versions.js';
import { namespaceOfRoot, scanTags } from '../../formats/xml/tags.js';
import type { Limits } from '../../model/limits.js';
import type { EditionOptions } from '../legacy/traits.js';
import { embeddedProblem } from '../../formats/embedded-problem.js';

/** What came on a port, once its format is known. */
export type Source =
  | { readonly format: 'xmcda'; readonly text: string }
  | { readonly format: 'table'; readonly data: TableFile }
  /** `reportOn` is the service whose HTML report held it. */
  | { readonly format: 'json'; readonly json: unknown; readonly reportOn?: string };

export interface ReadOptions extends Validation, EditionOptions {
  readonly limits: Limits;
}

/** JSON, or an attempt at it: with bare or single-quoted keys, after a comment, or in a Markdown fence. */
const LIKE_JSON = /^\s*(```json|\/[/*][^{]{0,500}\{\s*"|\{\s*(["'}/]|[^\s,;{}]{1,200}\s*:|$)|\[\s*["'{[\]])/;

/** Tells the format from the content, so that every interface takes every format on every port. */
export function sourceOf(sent: unknown, limits: Limits): Source {
  if (isFilePart(sent)) return { format: 'table', data: sent };
  if (typeof sent !== 'string' && !(sent instanceof Uint8Array)) return { format: 'json', json: sent };
  if (isWorkbook(sent)) return { format: 'table', data: sent };
  const text = typeof sent === 'string' ? sent : decodeText(sent);
  const report = embeddedProblem(text);
  if (report) return { format: 'json', json: parseJson(report.json, limits), reportOn: report.service };
  if (/^\s*<[?!\p{L}_]/u.test(text)) return { format: 'xmcda', text };
  if (!LIKE_JSON.test(text)) return { format: 'table', data: text };
  const json = parseJson(text.trimStart(), limits);
  return isFilePart(json) ? { format: 'table', data: json } : { format: 'json', json };
}

/** The version and the namespace of a document's root. It may be unsound otherwise: a refusal is answered in them too. */
export function dialectOf(
  source: Source | undefined,
): { readonly version: string; readonly namespace: string } | undefined {
  if (source?.format !== 'xmcda') return undefined;
  let root = '';
  scanTags(source.text, (_, offset) => Boolean((root = source.text.slice(offset, source.text.indexOf('>', offset)))));
  const namespace = namespaceOfRoot(root) ?? '';
  const version = versionOfNamespace(namespace);
  return version === undefined ? undefined : { version, namespace };
}

/** The ports of a whole problem that is written in JSON. */
export function portsOf(source: Source | undefined): Readonly<Record<string, unknown>> | undefined {
  return source?.format === 'json' && isJsonObject(source.json) ? source.json : undefined;
}
