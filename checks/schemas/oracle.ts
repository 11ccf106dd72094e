// The consortium's verdict, from its own files and libxml2's public interface, without any of our validation code.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { XmlDocument, XmlLibError, XsdValidator } from 'libxml2-wasm';
import { validateXmcda } from '../../src/formats/xmcda/validate.js';
import { InvalidInputError } from '../../src/model/errors.js';
import { NAMES_IN_4 } from './seeds.js';
import { descendants, parseElements, write, type Element } from './tree.js';

export const SHARED = fileURLToPath(new URL('../../../shared/', import.meta.url));

/** Those of tools/lib/schemas.py, and the same for the two versions that were never released. */
const STAND_INS = { '2.2.3': '2.2.2', '2.2.4': '2.2.2', '3.1.1': '3.1.0', '3.2.0': '3.1.0', '4.0.0': '3.1.0' };
const NAMES_IN_3 = new Map([...NAMES_IN_4].map(([old, name]) => [name, old]));
const schemas = new Map();

function schemaOf(version: string) {
  if (!schemas.has(version)) {
    const source = XmlDocument.fromBuffer(readFileSync(`${SHARED}schemas/XMCDA-${STAND_INS[version] ?? version}.xsd`));
    const target = source.root.attr('targetNamespace').value;
    schemas.set(version, { source, target, validator: XsdValidator.fromDoc(source) });
  }
  return schemas.get(version);
}

function passes(text: string, validator: XsdValidator): boolean {
  let document: XmlDocument;
  try {
    document = XmlDocument.fromString(text);
    validator.validate(document);
    return true;
  } catch (error) {
    if (error instanceof XmlLibError) return false;
    throw error;
  } finally {
    document?.dispose();
  }
}

const isEmpty = ({ children, text }: Element) => children.length === 0 && text.trim() === '';

/** Spells an element of XMCDA 4 as 3.1 would, filling in what 4 may leave out. */
function respell(element: Element, parent: Element, isDraft: boolean): void {
  const { name, children, attributes } = element;
  if (NAMES_IN_4.has(name) && !(isDraft && name === 'parameter')) element.name = `${name}In3`;
  else element.name = NAMES_IN_3.get(name) ?? name;
  if (name === 'head' && isEmpty(element))
    children.push(...parseElements('<abscissa><NA/></abscissa><ordinate><NA/></ordinate>'));
  if (/^(quant|qual)itative$/.test(name) && children[0]?.name !== 'preferenceDirection') {
    children.unshift(...parseElements('<preferenceDirection>max</preferenceDirection>'));
  }
  if (name === 'scaleID' && parent.name === 'scales' && children.length + Object.keys(attributes).length === 0) {
    Object.assign(element, parseElements('<scale><nominal><labels><label/></labels></nominal></scale>')[0]);
  }
}

/** Puts what the clients of the DEA services send in XMCDA 2 where the schema has it. */
function tidy(element: Element, parent: Element): void {
  const { name, children } = element;
  if (parent?.name === 'criterion' && name === 'function') element.name = 'criterionFunction';
  if (parent?.name === 'criterion' && /^(min|max)imum$/.test(name)) {
    const [scale] = parseElements('<scale><quantitative/></scale>');
    scale.children[0].children.push(element);
    parent.children[parent.children.indexOf(element)] = scale;
  }
  const at = name === 'constraint' ? children.findIndex((child) => child.name === 'operator') : -1;
  if (at >= 0 && children[at + 1]?.name === 'rhs' && children[at + 2]?.name !== 'operator')
    children.splice(at, 2, children[at + 1], children[at]);
}

/** 2.0.0 takes one constraint a list. */
function splitConstraints(root: Element): void {
  for (const list of root.children.filter(({ name }) => name.endsWith('LinearConstraints'))) {
    while (list.children[0]?.name === 'constraint' && list.children[1]?.name === 'constraint')
      root.children.push({ ...list, children: list.children.splice(0, 1) });
  }
}

/** With `lenient`, what docs/validation.md lists as our leniency is repaired first. */
export function consortiumAccepts(text: string, { lenient = true } = {}): boolean {
  const [, namespace, version] = /xmlns[:\w]*=["'](http:\/\/www\.decision-deck\.org\/\d+\/XMCDA-([\d.]+))["']/.exec(
    text,
  );
  const { target, validator } = schemaOf(version);
  if (!lenient) return passes(text.trim().replaceAll(namespace, target), validator);
  const [root] = parseElements(
    text.replaceAll(namespace, target).replaceAll('XMLSchema-Instance', 'XMLSchema-instance'),
  );
  for (const { element, parent } of descendants(root)) {
    if (element.name === 'thresholds' && isEmpty(element)) {
      element.children = parseElements('<threshold><constant><real>0</real></constant></threshold>');
    }
    if (version[0] === '2') tidy(element, parent);
    if (version === '4.0.0') respell(element, parent, namespace.includes('/2020/'));
  }
  if (version === '2.0.0') splitConstraints(root);
  if (version === '4.0.0') {
    root.name = 'x:XMCDA';
    root.attributes['xmlns:x'] = target;
    delete root.attributes.xmlns;
  }
  const inAnyOrder = version === '3.2.0' || version === '4.0.0';
  const parts = inAnyOrder ? [[], ...root.children.map((child) => [child])] : [root.children];
  return parts.every((children) => passes(write({ ...root, children }), validator));
}

/** Our message, or nothing for a valid document. */
export async function refusalOf(text: string, options = {}): Promise<string | undefined> {
  try {
    await validateXmcda(text, options);
    return undefined;
  } catch (error) {
    if (error instanceof InvalidInputError) return error.message;
    throw error;
  }
}
