import { useEffect, useState } from "preact/hooks";
import type { DomainFragment } from "../generated/advisor.ts";
import { Loaded } from "../shared/loaded.tsx";
import { WordsContext } from "../shared/words.ts";
import { Advisor } from "./advisor.tsx";
import { useDomain } from "./root.tsx";
import { useHost } from "./state/host.ts";
import { recall, remember } from "./state/memory.ts";
import { type Place, parsed, readPlace, type Said, writePlace } from "./state/place.ts";

const MOST_STEPS = 50;

interface Props {
  readonly id: string;
  start(domain: DomainFragment): Said;
}

/** An advisor that keeps its steps to itself, and leaves the page's address and history alone. */
export function Visit({ id, start }: Props) {
  const { described, words } = useDomain(id);
  return (
    <WordsContext.Provider value={words}>
      <Loaded query={described}>{({ domain }) => <Steps domain={domain} start={start} />}</Loaded>
    </WordsContext.Provider>
  );
}

/** They last for as long as the tab, so that a customer who comes back from a product's page finds them. */
function Steps({ domain, start }: Pick<Props, "start"> & { domain: DomainFragment }) {
  const { records, name } = useHost();
  const [first] = useState((): Place => ({ said: start(domain), compared: [] }));
  const key = JSON.stringify(["steps", name, domain.id, first.said]);
  const [steps, setSteps] = useState(() => (records ? restored(recall("sessionStorage", key)) : []));
  useEffect(() => {
    if (records && (steps.length > 0 || recall("sessionStorage", key)))
      remember("sessionStorage", key, JSON.stringify(steps.map(writePlace)));
  }, [steps, records]);
  return (
    <Advisor
      domain={domain}
      start={first.said}
      place={steps.at(-1) ?? first}
      onPlace={(next, how) =>
        setSteps((all) => [...all.slice(-MOST_STEPS, how === "replaceState" ? -1 : undefined), next])
      }
      onBack={steps.length > 0 ? () => setSteps((all) => all.slice(0, -1)) : undefined}
    />
  );
}

function restored(json = "[]"): Place[] {
  const kept = parsed(json);
  return (Array.isArray(kept) ? kept : []).flatMap((it) => readPlace(new URLSearchParams(it)) ?? []);
}
