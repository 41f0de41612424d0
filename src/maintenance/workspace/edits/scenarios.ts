import type { Condition } from "../../../algebra/condition.ts";
import { calculatedIn } from "../../../engine/constraints/patterns.ts";
import type { ConsultationInput } from "../../../engine/consultation/input.ts";
import { conditionOf } from "../../../engine/consultation/requirement.ts";
import { describeRequirement } from "../../../engine/explanation/phrases.ts";
import { recommend } from "../../../engine/recommendation.ts";
import { literal } from "../../../knowledge/write/turtle.ts";
import { productOf } from "../../../model/model.ts";
import { quote } from "../../../model/names.ts";
import { list } from "../../../wording/english.ts";
import { type Editing, invalid } from "./editing.ts";
import { find } from "./find.ts";
import type { ScenarioEdit } from "./inputs.ts";
import { setTexts } from "./texts.ts";

/** The best match may slip a few places before the scenario fails. */
const WITHIN = 5;

/** Keeps a consultation's advice: the best match, and what the rules ask of all matches. With an id alone, it takes today's advice for right. */
export async function editScenario(editing: Editing, edit: ScenarioEdit): Promise<string> {
  const { draft, ontology, writer, turtle } = editing;
  const scenario = edit.id ? find("SCENARIO", edit.id, draft) : undefined;
  if (scenario && edit.label && !edit.consultation) {
    setTexts(editing, editing.open(scenario), "LABEL", edit.label);
    return `Rename the scenario ${quote(draft.words.label(scenario))}`;
  }
  const said = edit.consultation ?? scenario;
  if (!said) throw invalid("A new scenario needs a consultation.");
  const advice = await recommend(
    { ...statable(said, editing.notes), domain: ontology.model.id, strategy: "KNOWLEDGE" },
    await draft.scope(),
  );
  const best = await advice.first();
  if (!best) throw invalid("Nothing matches these answers, so there is no advice to keep.");
  const { consultation, constraints } = advice.plan;
  const asked = constraints.hard.flatMap(({ condition, firing }): Condition[] =>
    firing && !firing.rule.among && calculatedIn(firing.rule.body, ontology).length === 0 && isPlain(condition)
      ? [condition]
      : [],
  );

  const name = consultation.requirements.map((it) => describeRequirement(it, draft.words)).join(", ") || "no answers";
  const kin = draft.knowledge.scenarios;
  const iri = scenario
    ? editing.open(scenario)
    : editing.create(editing.newIri(`with ${name}`), [["a", "rec:Scenario"]], kin);
  setTexts(editing, iri, "LABEL", edit.label ?? (scenario ? undefined : [{ language: "", text: name }]));
  if (edit.consultation) {
    turtle.set(
      iri,
      "rec:given",
      consultation.requirements.map((it) => writer.condition(conditionOf(it))),
    );
    const interests = statable(said, []).interests ?? [];
    turtle.set(
      iri,
      "rec:interest",
      interests.map((it) => writer.name(ontology.dimensions.get(it.dimension).iri)),
    );
  }
  turtle.set(iri, "rec:mustSee", [literal(productOf(best.item))]);
  turtle.set(iri, "rec:mustNotSee", []);
  turtle.set(iri, "rec:mustSeeOnly", [...new Set(asked.map((it) => writer.condition(it)))]);
  editing.setValue(iri, "rec:within", WITHIN);
  return `${scenario ? "Renew" : "Keep"} the scenario ${quote(scenario ? draft.words.label(scenario) : name)}`;
}

function isPlain(condition: Condition): boolean {
  if (condition.kind === "all" || condition.kind === "any")
    return condition.parts.length > 0 && condition.parts.every(isPlain);
  return condition.kind === "not" ? isPlain(condition.part) : condition.kind === "has";
}

/** A scenario has firm answers, and interests that weigh the same. */
function statable(said: Omit<ConsultationInput, "domain">, notes: string[]): Omit<ConsultationInput, "domain"> {
  const requirements = (said.requirements ?? []).filter(({ strength }) => strength !== "SOFT");
  const interests = (said.interests ?? []).filter(({ weight }) => weight > 0);
  const areEven = new Set(interests.map(({ weight }) => weight)).size <= 1;
  const left = Object.entries({
    "soft wishes": requirements.length < (said.requirements?.length ?? 0),
    "uneven interests": !areEven,
    critiques: said.critiques?.length,
    searches: said.search,
    sorting: said.sort?.length,
    "target values": said.like || said.targets?.length,
    "waived rules": said.waived?.length,
    "hidden products": said.exclude?.length,
  }).flatMap(([name, isThere]) => (isThere ? [name] : []));
  if (left.length > 0) notes.push(`A scenario cannot hold ${list(left, "or")}, so it has the advice without them.`);
  return { requirements, interests: areEven ? interests : [] };
}
