/** What has been recorded for one domain. A write is durable once its promise resolves. */
export interface History {
  /** Stores a consultation in place of any with its id. Says whether the id was new. */
  recordConsultation(record: ConsultationRecord): Promise<boolean>;
  /** The recorded consultations, the one changed last at the end. An unchanged record is the same object each time. */
  consultations(): Promise<readonly ConsultationRecord[]>;
}

export type Outcome = "SUCCEEDED" | "FAILED" | "ABANDONED";

/** Plain JSON. It names things by id, and stays readable after the ontology has dropped them. */
export interface ConsultationRecord {
  readonly id: string;
  readonly user?: string;
  /** ISO 8601, in UTC. */
  readonly at: string;
  readonly revision: string;
  /** A `ConsultationInput`, with its answers in the order given. */
  readonly input: object;
  readonly rulesFired: readonly string[];
  readonly chosen?: string;
  readonly outcome: Outcome;
  /** From 0 to 1. */
  readonly success: number;
}
