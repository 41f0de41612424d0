/** A concept is named by its id, so it is a string too. */
export type Scalar = number | string | boolean;

/** An attribute's members by its id. An absent attribute is unknown or, if it is set-valued, empty. */
export type Values = ReadonlyMap<string, readonly Scalar[]>;

/** Orders strings by code point, as Neo4j does. JavaScript's `<` differs beyond U+FFFF. */
export function compareIds(a: string, b: string): number {
  const shared = Math.min(a.length, b.length);
  for (let at = 0; at < shared; at++) {
    if (a.charCodeAt(at) !== b.charCodeAt(at)) return (a.codePointAt(at) ?? 0) - (b.codePointAt(at) ?? 0);
  }
  return a.length - b.length;
}

export function compareScalars(a: Scalar, b: Scalar): number {
  return typeof a === "string" ? compareIds(a, String(b)) : Number(a) - Number(b);
}

export function byId(a: { readonly id: string }, b: { readonly id: string }): number {
  return compareIds(a.id, b.id);
}
