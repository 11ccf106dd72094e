// Nearly all of a large document is rows of a table that hold only ids and numbers. A pattern recognises these several
// times faster than a parser does. Any other row, and the first of each run, is left to the parser and the validator.

export const ROW_END = '</alternativePerformances>';

const BLANKS = String.raw`[ \t\r\n]*`;
/** Nothing that is markup, is forbidden in XML, or would matter within a comment. */
const ID = String.raw`(?:[^<>&\0-\x1f\ud800-\udfff\ufffe\uffff-]|-(?!-)){1,1000}`;
const REAL = String.raw`-?\d{1,20}(?:\.\d{1,20})?(?:[eE][+-]?\d{1,2})?`;
const INTEGER = String.raw`-?\d{1,9}`;

const leaf = (name: string, text: string): string => `<${name}>${text}</${name}>`;
const parent = (name: string, ...children: string[]): string => leaf(name, ['', ...children, ''].join(BLANKS));

const VALUE = parent('value', `(?:${leaf('real', REAL)}|${leaf('integer', INTEGER)})`);

/** A row with the blanks before it, as XMCDA 2 and as later versions write it. */
const FORMS = [VALUE, parent('values', VALUE)].map((value) => {
  const cell = parent('performance', leaf('criterionID', ID), value);
  const cells = `${cell}(?:${BLANKS}${cell}){0,10000}`;
  return new RegExp(BLANKS + parent('alternativePerformances', leaf('alternativeID', ID), cells), 'y');
});

/** How deep the elements of a plain row go. */
export const ROW_DEPTH = 5;

/** Of two with the same first letter, the shorter comes first. */
const ELEMENTS = [
  ...['criterionID', 'real', 'integer', 'alternativeID'].map((name) => ({ name, isLeaf: true })),
  ...['performance', 'value', 'values', 'alternativePerformances'].map((name) => ({ name, isLeaf: false })),
];
const GREATER = 0x3e;

/** The element of a plain row whose name starts at the offset. Its first letter and its length tell. */
export function rowElementAt(row: string, offset: number): (typeof ELEMENTS)[number] {
  for (let k = 0; ; k++) {
    const { name } = ELEMENTS[k];
    if (row.charCodeAt(offset) === name.charCodeAt(0) && row.charCodeAt(offset + name.length) === GREATER)
      return ELEMENTS[k];
  }
}

/** Where a plain row that starts at the offset ends, if there is one. */
export function endOfPlainRow(text: string, offset: number, forms = FORMS): number | undefined {
  for (const form of forms) {
    form.lastIndex = offset;
    if (form.test(text)) return form.lastIndex;
  }
  return undefined;
}

/**
 * The document without the plain rows that follow a plain row of the same form. By our own schemas it is valid exactly
 * if the whole is: they take any number of rows and cells, any id, and either type of number wherever they take one.
 */
export function withoutRepeatedRows(text: string): string {
  let kept = '';
  let from = 0;
  const start = ROW_END.replace('/', '');
  for (let at = text.indexOf(start); at >= 0; at = text.indexOf(start, Math.max(from, at + 1))) {
    for (const form of FORMS) {
      let end = endOfPlainRow(text, at, [form]);
      if (end === undefined) continue;
      kept += text.slice(from, end);
      for (; end !== undefined; end = endOfPlainRow(text, end, [form])) from = end;
    }
  }
  return kept + text.slice(from);
}
