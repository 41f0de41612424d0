import { ItemDetails } from "../../generated/advisor.ts";
import { Loaded } from "../../shared/loaded.tsx";
import { useQuery } from "../../shared/use-query.ts";
import { useWords } from "../../shared/words.ts";
import { useAdvice } from "../state/advice.ts";
import { Facts } from "./facts.tsx";

/** All that a customer may know of an item, by label. */
export function AllFacts({ id }: { id: string }) {
  const { locale } = useWords();
  const { domain, fields } = useAdvice();
  const details = useQuery(ItemDetails, { domain: domain.id, id });
  return (
    <div class="all-facts">
      <Loaded query={details}>
        {({ item }) => (
          <div class="stack">
            {item?.description && <p class="description">{item.description}</p>}
            <Facts
              values={(item?.values ?? [])
                .filter(
                  ({ attribute, value }) =>
                    [value ?? []].flat().length > 0 && fields.some((it) => it.id === attribute.id),
                )
                .toSorted((a, b) => a.attribute.label.localeCompare(b.attribute.label, locale))}
            />
          </div>
        )}
      </Loaded>
    </div>
  );
}
