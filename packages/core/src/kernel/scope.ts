/** The object that a template's or a script's free names are read from. */
export type Scope = Record<string, unknown>
