import { ParseOption, XmlDocument, XmlParseError, XsdValidator } from 'libxml2-wasm';
import * as raw from 'libxml2-wasm/lib/libxml2.mjs';
import { InvalidInputError } from '../../../model/errors.js';
import { lineAt, scanTags } from '../../xml/tags.js';
import { explainMalformed, type Violation } from './wording.js';

const { XmlErrorStruct, XmlNodeStruct, XmlNodeType } = raw;

/** Depth and size are bounded by our own limits, and libxml2's would refuse a large picture. */
const OPTIONS = ParseOption.XML_PARSE_HUGE | ParseOption.XML_PARSE_NO_XXE | ParseOption.XML_PARSE_COMPACT;

/** The caller disposes of the document. */
export function parse(text: string): XmlDocument {
  try {
    return XmlDocument.fromBuffer(Buffer.from(text), { option: OPTIONS });
  } catch (error) {
    if (!(error instanceof XmlParseError)) throw error;
    // Later complaints mostly follow from the first. Level 1 is a warning.
    const { line, message } = error.details.find(({ level }) => level > 1) ?? { line: 1, message: error.message };
    throw new InvalidInputError(`Line ${line}: the XML is not well-formed: ${explainMalformed(message)}.`);
  }
}

/** A compiled schema points into its document, so the two are kept, and collected, together. */
export interface CompiledSchema {
  readonly source: XmlDocument;
  readonly validator: XsdValidator;
}

export function compile(schema: string): CompiledSchema {
  const source = parse(schema);
  try {
    return { source, validator: XsdValidator.fromDoc(source) };
  } catch (error) {
    source.dispose();
    throw error;
  }
}

/** The package exports this function of Emscripten's, but does not declare it. */
const { addFunction } = raw as unknown as {
  addFunction(callback: (...args: number[]) => void, signature: string): number;
};

let onError: (error: number) => void;
const errorHandler = addFunction((_, error) => onError(error), 'vii');

function pointerOf(wrapper: XmlDocument | XsdValidator): number {
  return (wrapper as unknown as { _ptr: number })._ptr;
}

function isElement(node: number): boolean {
  return XmlNodeStruct.type(node) === XmlNodeType.XML_ELEMENT_NODE;
}

/** How many elements start before this one. */
function rankOf(element: number): number {
  let rank = -1;
  for (let node = element; node !== 0;) {
    if (isElement(node)) rank++;
    const previous = XmlNodeStruct.prev(node);
    node = previous || XmlNodeStruct.parent(node);
    while (previous !== 0 && isElement(node) && XmlNodeStruct.last(node) !== 0) node = XmlNodeStruct.last(node);
  }
  return rank;
}

/** libxml2 keeps an element's line in 16 bits; beyond them, we find its tag in the text. */
function lineOf(element: number, text: string): number {
  let line = XmlNodeStruct.line(element) & 0xffff;
  if (line < 0xffff) return line;
  let before = rankOf(element);
  scanTags(text, (kind, offset) => {
    if (kind === 'end' || before-- > 0) return false;
    line = lineAt(text, offset);
    return true;
  });
  return line;
}

function locate(message: string, node: number, text: string): Violation {
  const element = isElement(node) ? node : XmlNodeStruct.parent(node);
  const parent = XmlNodeStruct.parent(element);
  return {
    message,
    line: lineOf(element, text),
    element: XmlNodeStruct.name_(element),
    parent: isElement(parent) ? XmlNodeStruct.name_(parent) : undefined,
  };
}

/**
 * The first violations of a schema. `XsdValidator.validate` would keep them all, each with an XPath that costs a walk
 * over its siblings: quadratic time for a large table in which every number has a decimal comma.
 */
export function violationsOf(document: XmlDocument, text: string, schema: CompiledSchema, most: number): Violation[] {
  const found: { message: string; node: number }[] = [];
  onError = (error) => {
    if (found.length < most) found.push({ message: XmlErrorStruct.message(error), node: XmlErrorStruct.node(error) });
  };
  const context = raw.xmlSchemaNewValidCtxt(pointerOf(schema.validator));
  try {
    raw.xmlSchemaSetValidStructuredErrors(context, errorHandler, 0);
    const outcome = raw.xmlSchemaValidateDoc(context, pointerOf(document));
    if (outcome === 0) return [];
    const located = found.filter(({ node }) => node !== 0).map(({ message, node }) => locate(message, node, text));
    if (located.length === 0) throw new Error('libxml2 could not finish validating the document.');
    return located;
  } finally {
    raw.xmlSchemaFreeValidCtxt(context);
  }
}
