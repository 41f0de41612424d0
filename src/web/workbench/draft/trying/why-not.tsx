import { useState } from "preact/hooks";
import { type ConsultationInput, FindProducts, WhyNotThat } from "../../../generated/workbench.ts";
import { ApiContext } from "../../../shared/client.ts";
import { Loaded } from "../../../shared/loaded.tsx";
import { useQuery } from "../../../shared/use-query.ts";
import { useDesk } from "../desk.ts";

export function WhyNot({ consultation }: { consultation: ConsultationInput }) {
  const { id, draftApi } = useDesk();
  const [name, setName] = useState("");
  const [item, setItem] = useState<string>();
  const found = useQuery(FindProducts, name.trim() && !item ? { domain: id, name } : undefined).data?.workspace.draft
    ?.products;
  return (
    <details>
      <summary>Why not that product?</summary>
      <div class="stack">
        <input
          type="search"
          aria-label="A product's name or id"
          placeholder="A product's name or id"
          value={name}
          onInput={(event) => {
            setName(event.currentTarget.value);
            setItem(undefined);
          }}
        />
        {found?.length === 0 && <p class="muted">No product has that name.</p>}
        <div class="chips">
          {found?.map((it) => (
            <button key={it.id} type="button" class="chip" onClick={() => setItem(it.id)}>
              {it.name} <small>{it.id}</small>
            </button>
          ))}
        </div>
        <ApiContext.Provider value={draftApi}>
          {item && <Verdict item={item} consultation={consultation} />}
        </ApiContext.Provider>
      </div>
    </details>
  );
}

function Verdict({ item, consultation }: { item: string; consultation: ConsultationInput }) {
  const { openRule } = useDesk();
  return (
    <Loaded query={useQuery(WhyNotThat, { input: consultation, item })}>
      {({ recommend: { whyNot } }) => (
        <div class="notice">
          <p>{whyNot.text}</p>
          {[
            ...(new Map(whyNot.misses.flatMap(({ rule }) => (rule ? [[rule.id, rule.text]] : []))) as Map<
              string,
              string
            >),
          ].map(([id, text]) => (
            <button key={id} type="button" class="chip" onClick={() => openRule({ id })}>
              {text}
            </button>
          ))}
        </div>
      )}
    </Loaded>
  );
}
