import { join, relative } from "node:path";
import { OntorecError, present } from "../../errors.ts";
import { ModelWriter } from "../../knowledge/write/model-writer.ts";
import type { KnowledgeFiles } from "../../model/knowledge-base.ts";
import { localName, quote, suggest } from "../../model/names.ts";
import { Ontology } from "../../model/ontology.ts";
import { KnowledgeError, type Place } from "../../model/problems.ts";
import { writeOutput } from "../../write-output.ts";
import { readIfThere, writing } from "../own-files.ts";
import type { Source } from "../source.ts";
import { BlockFile, digest } from "./blocks.ts";
import { type Edit, newRuleId, writeQuestion, writeRule } from "./edit.ts";

const FILE = "workbench.ttl";
const HEADING =
  "# Rules and settings from the workbench. One that you change here is from then on yours to edit by hand.\n";

/** An edit that has been tried on the files, and not written. */
export interface Draft {
  readonly knowledge: KnowledgeFiles;
  readonly text: string;
  readonly turtle: string;
  readonly ruleId?: string;
}

export function describePlace({ file, line }: Place, folder: string): string {
  return `${relative(folder, file) || file}${line ? `:${line}` : ""}`;
}

const textOf = async (file: string) => (await readIfThere(file))?.toString() ?? "";

/** A knowledge base's folder as it is now. Edits go to one file of it, and no other is written. */
export class Editor {
  readonly writer: ModelWriter;
  readonly blocks: BlockFile;
  readonly version: string;

  static async open(source: Source): Promise<Editor> {
    const text = await textOf(join(source.path, FILE));
    return new Editor(source, await source.read(), text);
  }

  /** Saves take turns, so of two that began from the same version, the second is refused. */
  static async save(source: Source, edit: Edit, version: string): Promise<void> {
    const file = join(source.path, FILE);
    const checkUnchanged = async () => {
      if (digest(await textOf(file)) === version) return;
      throw new OntorecError(
        "EDIT_CONFLICT",
        `${FILE} has changed since this edit began.`,
        "Nothing was written. Look at the edit again, and save it anew.",
      );
    };
    await source.reload(async () => {
      await checkUnchanged();
      const { text } = await (await Editor.open(source)).draft(edit);
      await checkUnchanged();
      await writing(FILE, writeOutput([text], file));
    });
  }

  private constructor(
    readonly source: Source,
    readonly knowledge: KnowledgeFiles,
    text: string,
  ) {
    this.writer = new ModelWriter(new Ontology(knowledge.model));
    this.blocks = new BlockFile(text || HEADING + this.writer.prefixes());
    this.version = digest(text);
  }

  /** The knowledge base as it would be with another text in the file. */
  readWith(text: string): Promise<KnowledgeFiles> {
    return this.source.read(new Map([[join(this.source.path, FILE), text]]));
  }

  async draft(edit: Edit): Promise<Draft> {
    const { kind, id, turtle } = this.blockFor(edit);
    const text = this.blocks.with(kind, id, turtle);
    const knowledge = await this.readWith(text).catch((error) => {
      if (!(error instanceof KnowledgeError)) throw error;
      throw new OntorecError(
        "INVALID_ARGUMENT",
        error.problems.map(({ message, hint }) => `${message} ${hint}`).join("\n"),
      );
    });
    return { knowledge, text, turtle, ruleId: kind === "rule" ? id : undefined };
  }

  private blockFor({ rule, removeRule, question }: Edit): { kind: "rule" | "question"; id: string; turtle: string } {
    if ([rule, removeRule, question].filter(Boolean).length !== 1) {
      throw new OntorecError("INVALID_ARGUMENT", "An edit has exactly one of rule, removeRule and question.");
    }
    if (removeRule) return { kind: "rule", id: this.ownRule(removeRule), turtle: "" };
    if (question) {
      const [{ id }] = this.writer.ontology.path(question.attribute);
      return { kind: "question", id, turtle: writeQuestion(question, this.writer) };
    }
    const { id: given, label } = present(rule);
    const { model, places, items } = this.knowledge;
    const taken = [...[...places.keys()].map(localName), ...[...items].map(({ id }) => id)];
    const id = given ? this.ownRule(given) : newRuleId(label, model, taken);
    return { kind: "rule", id, turtle: writeRule(id, present(rule), this.writer) };
  }

  private ownRule(id: string): string {
    if (this.blocks.own("rule", id)) return id;
    const { model, places } = this.knowledge;
    const place = places.get(model.rules.find((it) => it.id === id)?.iri ?? "");
    if (!place)
      throw new OntorecError(
        "INVALID_ARGUMENT",
        `There is no rule ${quote(id)}.`,
        suggest(
          id,
          model.rules.map((it) => it.id),
        ),
      );
    throw new OntorecError(
      "NOT_EDITABLE",
      `The rule ${quote(id)} was typed by hand.`,
      `Change it at ${describePlace(place, this.source.path)}.`,
    );
  }
}
