import {
  type ConsultationInput,
  type ConsultationRecordInput,
  type InteractionInput,
  RecordConsultation,
  RecordInteraction,
} from "../../generated/advisor.ts";
import { type Operation, send } from "../../shared/client.ts";
import type { Words } from "../../shared/words.ts";
import type { Host } from "./host.ts";
import { randomId } from "./ids.ts";
import { recall, remember } from "./memory.ts";

/** The id of the open record, that of the last closed one, and the unknown words of the later of the two. */
type Slot = "open" | "closed" | "unknown";

/**
 * Keeps one record for each consultation in this tab. It starts with the first turn, so that opening a link records
 * nothing. A choice or a visit to a product closes it: going Back leaves it as it is, another choice corrects it, and a new turn starts a new one.
 */
export class Recorder {
  private last: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly domain: string,
    private readonly words: Words,
    private readonly host: Host,
  ) {}

  takeTurn(): void {
    if (this.read("open")) return;
    this.write("open", randomId());
    this.write("unknown", "");
  }

  /** What the reader did not know in the open consultation. It is kept here, since the address is shared and this is private. */
  get unknownWords(): readonly string[] {
    return this.read("open") ? this.kept() : [];
  }

  keep(unknownWords: readonly string[]): void {
    if (unknownWords.length === 0) return;
    this.takeTurn();
    this.write("unknown", JSON.stringify(unknownWords));
  }

  forget(): void {
    this.write("open", "");
    this.write("closed", "");
    this.write("unknown", "");
  }

  recordTurn(consultation: ConsultationInput, matchCount: number): void {
    const id = this.read("open");
    if (id) this.record({ id, consultation, outcome: matchCount === 0 ? "FAILED" : "ABANDONED" });
  }

  recordChoice(consultation: ConsultationInput, item: string, kind: InteractionInput["kind"]): void {
    const { domain } = this;
    const { user } = this.host;
    const id = this.read("open") ?? this.read("closed") ?? randomId();
    this.write("open", "");
    this.write("closed", id);
    // A click leaves the page, which would end a wait for the requests before it.
    if (kind === "VIEW") this.last = Promise.resolve();
    this.record({ id, consultation, outcome: "SUCCEEDED", chosen: item });
    const interaction = user && { id: `${id}:${kind}:${item}`, user, item, kind };
    if (interaction) this.send(RecordInteraction, { domain, interaction });
  }

  /** One after the other, or a slow turn could land on top of the choice. */
  private record(record: ConsultationRecordInput): void {
    const kept = this.kept();
    const unknownWords = kept.length > 0 ? kept : undefined;
    const input = { ...record, consultation: { ...record.consultation, language: this.words.language, unknownWords } };
    this.last = this.last.then(() => this.send(RecordConsultation, { input }));
  }

  /** The customer can do nothing about a failure, so it goes only to the console. */
  private async send<Variables>(operation: Operation<unknown, Variables>, variables: Variables): Promise<void> {
    const { api, records } = this.host;
    if (records) await send(operation, variables, { api, keepalive: true, words: this.words }).catch(console.warn);
  }

  private kept(): string[] {
    return JSON.parse(this.read("unknown") ?? "[]");
  }

  private read(slot: Slot): string | undefined {
    return this.host.records ? recall("sessionStorage", this.keyOf(slot)) : undefined;
  }

  private write(slot: Slot, value: string): void {
    if (this.host.records) remember("sessionStorage", this.keyOf(slot), value);
  }

  private keyOf(slot: Slot): string {
    return JSON.stringify([slot, this.domain, this.host.user, this.host.name]);
  }
}
