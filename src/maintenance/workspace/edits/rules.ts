import { ALWAYS, all } from "../../../algebra/condition.ts";
import { comparands, leaves, paths } from "../../../algebra/traverse.ts";
import { checkWeight } from "../../../engine/limits.ts";
import { OntorecError } from "../../../errors.ts";
import { rec } from "../../../knowledge/read/terms.ts";
import { isOperand, type Pattern, type Rule } from "../../../model/model.ts";
import { localName, quote } from "../../../model/names.ts";
import { EFFECTS } from "../../editing/edit.ts";
import { toPattern } from "./conditions.ts";
import { type Editing, invalid } from "./editing.ts";
import { find } from "./find.ts";
import type { RuleEdit } from "./inputs.ts";
import { setTexts } from "./texts.ts";

const NAMES = Object.keys(EFFECTS) as Rule["effect"][];

export const triggerOf = ({ when, among }: Rule): Pattern => all([when, among ?? ALWAYS]);

export function editRule(editing: Editing, edit: RuleEdit): string {
  const { ontology, writer, turtle, draft } = editing;
  const rule = edit.id ? find("RULE", edit.id, draft) : undefined;
  const effect = NAMES.find((it) => EFFECTS[it] === edit.effect) ?? rule?.effect ?? "requires";
  const when = edit.when ? toPattern(edit.when, ontology) : undefined;
  const body = edit.body ? toPattern(edit.body, ontology) : rule?.dimensions ? undefined : rule?.body;
  const dimensions = (edit.dimensions ?? rule?.dimensions ?? []).map((id) => ontology.dimensions.get(id));
  const objects =
    effect === "emphasizes" ? dimensions.map(({ iri }) => writer.name(iri)) : body ? [writer.condition(body)] : [];
  if (objects.length === 0) throw invalid("The rule asks for nothing.", "Give it a test, or a dimension to emphasize.");

  const subject = effect === "emphasizes" ? dimensions[0]?.id : leaves(body ?? ALWAYS)[0]?.attribute;
  const name = () =>
    editing.newIri(edit.label?.find(({ text }) => text.trim())?.text ?? nameFor(when, effect, subject));
  const iri = rule ? withName(editing, rule, name) : editing.create(name(), [["a", "rec:Rule"]], ontology.model.rules);
  for (const { path, test } of [when, body].flatMap((it) => paths(it ?? ALWAYS))) {
    const attribute = ontology.attributes.get(String(path.at(-1)));
    editing.pin(attribute);
    for (const value of attribute.kind === "concept" ? comparands(test) : [])
      if (!isOperand(value)) editing.pin(ontology.concepts.get(String(value)));
  }
  setTexts(editing, iri, "LABEL", edit.label);
  if (edit.when !== undefined) turtle.set(iri, "rec:when", when ? [writer.condition(when)] : []);
  if (effect !== rule?.effect || edit.body || edit.dimensions)
    for (const it of NAMES) turtle.set(iri, `rec:${it}`, it === effect ? objects : []);
  editing.setValue(iri, "rec:weight", edit.weight === 1 ? null : edit.weight && checkWeight("The weight", edit.weight));
  setTexts(editing, iri, "EXPLANATION", edit.explanation);
  return rule ? `Change the rule ${quote(draft.words.label(rule))}` : "Add a rule";
}

/** As in "Gaming requires ram". */
function nameFor(when: Pattern | undefined, effect: string, subject = ""): string {
  const [first] = leaves(when ?? ALWAYS);
  const [value] = first ? comparands(first.test) : [];
  const trigger = value !== undefined && !isOperand(value) && typeof value === "string" ? value : first?.attribute;
  return `${localName(trigger ?? "always")} ${effect} ${localName(subject)}`;
}

const isNameless = ({ draft }: Editing, { iri }: Rule) => draft.graph.about(iri).length === 0;

/** A rule that was written without a name is written anew with one. */
export function withName(editing: Editing, rule: Rule, name = () => editing.newIri("rule")): string {
  if (!isNameless(editing, rule)) return editing.open(rule);
  const iri = name();
  removeRule(editing, rule);
  editing.turtle.add(
    editing.writer.rule({ ...rule, iri }),
    editing.ontology.model.rules.map((it) => it.iri),
  );
  return iri;
}

export function removeRule(editing: Editing, rule: Rule): void {
  const iri = editing.open(rule);
  const { file = "", line = 0 } = editing.draft.knowledge.places.get(iri) ?? {};
  if (!isNameless(editing, rule)) editing.turtle.remove(iri);
  else if (!editing.turtle.removeNameless(file, line, rec("Rule")))
    throw new OntorecError(
      "NOT_EDITABLE",
      "This rule has no name, and shares its line with another.",
      "Give it a name in its file.",
    );
}
