const namespace = (base: string) => Object.assign((name: string) => base + name, { base });

export const rec = namespace("urn:ontorec:vocab#");
export const rdf = namespace("http://www.w3.org/1999/02/22-rdf-syntax-ns#");
export const rdfs = namespace("http://www.w3.org/2000/01/rdf-schema#");
export const owl = namespace("http://www.w3.org/2002/07/owl#");
export const skos = namespace("http://www.w3.org/2004/02/skos/core#");
export const xsd = namespace("http://www.w3.org/2001/XMLSchema#");
export const sh = namespace("http://www.w3.org/ns/shacl#");

export const TYPE = rdf("type");

const BUILT_IN = [rec, rdf, rdfs, owl, skos, xsd, sh].map(({ base }) => base);

/** Whether an IRI belongs to the modeling languages, as opposed to the modeler's domain. */
export function isBuiltIn(iri: string): boolean {
  return BUILT_IN.some((base) => iri.startsWith(base));
}
