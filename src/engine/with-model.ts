import type { Model } from "../knowledge/model.ts";
import { Ontology } from "../knowledge/ontology.ts";
import { viewOf } from "../store/arms.ts";
import { Words } from "../wording/words.ts";
import type { Scope } from "./scope.ts";

/** The same catalog under other rules. */
export function withModel(scope: Scope, model: Model): Scope {
  const ontology = new Ontology(model);
  return { ...scope, catalog: viewOf(scope.catalog, ontology, scope.catalog.revision), words: new Words(ontology) };
}
