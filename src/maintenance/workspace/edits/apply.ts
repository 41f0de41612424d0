import { quote } from "../../../model/names.ts";
import type { Draft } from "../draft.ts";
import { editAttribute, orderQuestions } from "./attributes.ts";
import { editConcept, relabel } from "./concepts.ts";
import { editDimension, openDimension } from "./dimensions.ts";
import { Editing, invalid } from "./editing.ts";
import { find } from "./find.ts";
import { editColumn, editFinder } from "./finder.ts";
import type { DraftEdit, Edits } from "./inputs.ts";
import { remove } from "./removal.ts";
import { editRule, withName } from "./rules.ts";
import { editScenario } from "./scenarios.ts";
import { setTexts } from "./texts.ts";
import { editValues } from "./values.ts";

/** Each gives what it did, in a few words. */
const EDITORS: { [Name in keyof Edits]: (editing: Editing, edit: Edits[Name]) => string | Promise<string> } = {
  finder: editFinder,
  column: editColumn,
  attribute: editAttribute,
  concept: editConcept,
  values: editValues,
  questionOrder: orderQuestions,
  rule: editRule,
  dimension: editDimension,
  scenario: editScenario,
  text: editText,
  remove,
};

/** The texts that an edit changes, by path. Nothing is written. */
export async function applyEdit(draft: Draft, edit: DraftEdit) {
  const names = Object.keys(EDITORS) as (keyof Edits)[];
  const [name, other] = names.filter((it) => edit[it]);
  if (!name || other) throw invalid(`An edit has exactly one of ${names.join(", ")}.`);
  const editing = new Editing(draft);
  const run = <Name extends keyof Edits>(own: Name) => EDITORS[own](editing, edit[own] as Edits[Name]);
  const label = await run(name);
  return { label, texts: editing.turtle.changed(), notes: editing.notes };
}

function editText(editing: Editing, { kind, id, field, texts }: Edits["text"]): string {
  const { draft } = editing;
  const thing = find(kind, id, draft);
  const iri =
    kind === "RULE"
      ? withName(editing, find(kind, id, draft))
      : kind === "DIMENSION"
        ? openDimension(editing, find(kind, id, draft))
        : editing.open(thing);
  if (kind === "CONCEPT" && field === "LABEL") relabel(editing, find(kind, id, draft), texts);
  else setTexts(editing, iri, field, texts);
  return `Reword ${quote(draft.words.label(thing))}`;
}
