import type { Scenario } from "../../../model/knowledge-base.ts";
import type { Attribute, Concept, Dimension, Model, NamedCritique, Rule } from "../../../model/model.ts";
import { quote, suggest } from "../../../model/names.ts";
import type { Draft } from "../draft.ts";
import { invalid } from "./editing.ts";
import type { Kind } from "./inputs.ts";

interface Things {
  FINDER: Model;
  ATTRIBUTE: Attribute;
  CONCEPT: Concept;
  RULE: Rule;
  DIMENSION: Dimension;
  CRITIQUE: NamedCritique;
  SCENARIO: Scenario;
}

export function find<K extends Kind>(kind: K, id: string, { knowledge: { model, scenarios } }: Draft): Things[K] {
  const all: { [Own in Kind]: readonly Things[Own][] } = {
    FINDER: [model],
    ATTRIBUTE: model.attributes,
    CONCEPT: model.concepts,
    RULE: model.rules,
    DIMENSION: model.dimensions,
    CRITIQUE: model.critiques,
    SCENARIO: scenarios,
  };
  const found = all[kind].find((it) => it.id === id);
  if (found) return found;
  const ids = all[kind].map((it) => it.id);
  throw invalid(`There is no ${kind.toLowerCase()} ${quote(id)}.`, suggest(id, ids));
}
