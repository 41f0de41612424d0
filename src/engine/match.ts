import type { Item } from "../knowledge/model.ts";
import type { Hit } from "../store/catalog.ts";
import type { Reason } from "./explanation/reason.ts";
import { concernsFor, reasonsFor } from "./explanation/reasons.ts";
import type { Plan } from "./plan.ts";
import { type DimensionScore, type PartScore, scoreDimensions, scoreParts, utilityOf } from "./ranking/breakdown.ts";
import type { Scope } from "./scope.ts";

/** An item as it stands in a consultation. Its explanation is worked out when asked for. */
export class Match {
  readonly item: Item;
  readonly score: number;
  readonly scope: Scope;

  constructor(
    { item, score }: Hit,
    private readonly plan: Plan,
  ) {
    this.item = item;
    this.score = score;
    this.scope = plan.scope;
  }

  dimensions(): DimensionScore[] {
    return scoreDimensions(this.item, this.plan.consultation, this.plan.ontology);
  }

  utility(): number | undefined {
    return utilityOf(this.dimensions());
  }

  parts(): PartScore[] {
    return scoreParts(this.item, this.plan.ranking, this.plan.ontology);
  }

  reasons(): Reason[] {
    return reasonsFor(this.item, this.plan.constraints, this.dimensions(), this.scope.words);
  }

  concerns(): Reason[] {
    return concernsFor(this.item, this.plan.constraints, this.scope.words);
  }
}
