import { isRecord, isSaid, parsed, type Said } from "../advisor/state/place.ts";
import type { DomainFragment, RequirementInput } from "../generated/advisor.ts";

/** The `answers` attribute: JSON with a value, or a list of them, for each attribute; or a list of requirements. */
export function startingAnswers(json: string | null, domain: DomainFragment): Said {
  if (!json?.trim()) return {};
  const given = parsed(json);
  const requirements = isRecord(given) ? Object.entries(given).flatMap((it) => requirementsFor(it, domain)) : given;
  const said = { requirements };
  if (Array.isArray(requirements) && isSaid(said)) return requirements.length > 0 ? said : {};
  console.error(`Ontorec: answers must be JSON, such as {"attribute": "value"}. This is passed over: ${json}`);
  return {};
}

/** Each of several values is an answer of the customer's. Of a product's attribute, any of them will do. */
function requirementsFor([attribute, given]: [string, unknown], domain: DomainFragment): unknown[] {
  const ofCustomer = domain.customerProperties.find(({ id }) => id === attribute);
  const field = ofCustomer ?? domain.attributes.find(({ id }) => id === attribute);
  const operator: keyof RequirementInput = field?.kind === "CONCEPT" ? "isA" : "equals";
  const each = [given]
    .flat()
    .map((value) => (isRecord(value) ? { ...value, attribute } : { attribute, [operator]: value }));
  return ofCustomer || each.length < 2 ? each : [{ anyOf: each }];
}
