// What diviz knows of a service. A saved workflow names ports by id and fields by number, and nothing else.

/** A field of a form. Its values are given as a workflow stores them: a text, `1` or `0`, or the id of an item. */
export interface DivizField {
  /** The parameter that it fills. Without a name, the port takes a lone parameter. */
  readonly name?: string;
  /** The tag of the value. A `switch` is a boolean that only serves an `if`, and is not sent. */
  readonly type: 'integer' | 'real' | 'boolean' | 'label' | 'switch';
  /** The value of each item, by id. */
  readonly choices?: Readonly<Record<string, string>>;
  readonly default?: string;
  /** The field counts only while one of the fields of these numbers has that value. */
  readonly if?: Readonly<Record<number, string>>;
  /** What stands for its number in a service that was described before 2012. */
  readonly position?: number;
}

/** The ids and forms that some versions of a service have in common. An id that is not listed is its port's name. */
export interface DivizEdition {
  readonly versions: readonly string[];
  /** The XMCDA family of its descriptor, where one version has two that disagree. */
  readonly xmcda?: 2 | 3;
  /** The names of the inputs, by id. */
  readonly inputs: Readonly<Record<string, string>>;
  /** The names of the outputs, by id. */
  readonly outputs: Readonly<Record<string, string>>;
  /** The ids of the ports that our service lacks. */
  readonly unserved: readonly string[];
  /** By the id of a port, the fields of its form by number. */
  readonly forms: Readonly<Record<string, Readonly<Record<number, DivizField>>>>;
  /** The ids of the ports that take a file, and not their form, unless the workflow says otherwise. */
  readonly fileByDefault: readonly string[];
}

/** The id of a port among an edition's `inputs` or `outputs`. */
export function divizId(ports: Readonly<Record<string, string>>, name: string): string {
  return Object.keys(ports).find((id) => ports[id] === name) ?? name;
}

/** What a few services store in a workflow outside the numbered fields of their forms. */
export interface DivizSettings {
  readonly ids: RegExp;
  /** From the stored values: the ports that are not sent, and by port the parameters that stand for its form. */
  readonly read: (stored: (id: string) => string | undefined) => {
    readonly unsent?: readonly string[];
    readonly forms?: Readonly<Record<string, object>>;
  };
}
