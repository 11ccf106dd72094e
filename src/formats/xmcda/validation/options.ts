export interface Validation {
  /** `libxml2`, the default, runs in this process; `xerces` starts Java for each document. */
  validator?: 'libxml2' | 'xerces';
  /** A folder of the consortium's files, `XMCDA-<version>.xsd`, to use instead of our schemas. */
  schemas?: string;
}
