import { useMemo, useRef } from "preact/hooks";
import { RankingFor } from "../../../generated/workbench.ts";
import { ApiContext } from "../../../shared/client.ts";
import { Loaded } from "../../../shared/loaded.tsx";
import { useQuery } from "../../../shared/use-query.ts";
import { useDesk, useDraft } from "../desk.ts";
import { type Row, triggerFor } from "../rules/fields.ts";

const SHOWN = 8;

/** The first matches for one answer, with how far each has moved in the last change. */
export function Ranking({ row }: { row?: Row }) {
  return (
    <aside class="card stack trying" aria-label="Ranking">
      <h2>First for {row?.attribute ? row.name : "everyone"}</h2>
      <ApiContext.Provider value={useDesk().draftApi}>
        <Matches row={row} />
      </ApiContext.Provider>
    </aside>
  );
}

function Matches({ row }: { row?: Row }) {
  const draft = useDraft();
  const { attribute, operators: [operator = ""] = [] } = { ...(row && triggerFor(row, draft)) } as {
    attribute?: string;
    operators?: string[];
  };
  const requirements = attribute ? [{ attribute, [operator]: row?.value }] : [];
  const shown = [
    draft.finder.priceAttribute,
    ...draft.dimensions.flatMap(({ scorings }) => scorings.map((it) => it.attribute)),
  ];
  const attributes = [...new Set(shown.flatMap((it) => it ?? []))];
  const query = useQuery(RankingFor, {
    input: { domain: useDesk().id, requirements, strategy: "KNOWLEDGE" },
    attributes,
  });
  const nodes = query.data?.recommend.matches.nodes;
  const last = useRef<string[] | undefined>(undefined);
  const before = useMemo(() => {
    const earlier = last.current;
    last.current = nodes?.map(({ item }) => item.id) ?? earlier;
    return earlier;
  }, [nodes]);
  return (
    <Loaded query={query}>
      {() => (
        <ol class="plain entries tight">
          {nodes?.slice(0, SHOWN).map(({ item }, at) => {
            const was = before?.indexOf(item.id) ?? at;
            return (
              <li key={item.id}>
                <div>
                  <h3>
                    {at + 1}. {item.label}
                  </h3>
                  <p class="muted">
                    {item.values.flatMap(({ text, value }) => (value === null ? [] : text)).join(" · ")}
                  </p>
                </div>
                {was !== at && (
                  <span class={was < 0 || was > at ? "tag" : "tag bad"}>
                    {was < 0 ? "new" : was > at ? `up ${was - at}` : `down ${at - was}`}
                  </span>
                )}
              </li>
            );
          })}
          {nodes?.length === 0 && <li>Nothing matches.</li>}
        </ol>
      )}
    </Loaded>
  );
}
