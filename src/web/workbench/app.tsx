import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { Domains, Ontology, type RuleInput } from "../generated/workbench.ts";
import { ApiContext } from "../shared/client.ts";
import { Loaded } from "../shared/loaded.tsx";
import { useAddress } from "../shared/use-address.ts";
import { useQuery } from "../shared/use-query.ts";
import { BenchContext, counted } from "./bench.ts";
import { FindingsTab } from "./findings.tsx";
import { GraphTab } from "./graph.tsx";
import { Masthead } from "./masthead.tsx";
import { QuestionsTab } from "./questions.tsx";
import { RevisionsTab } from "./revisions.tsx";
import { RulesTab } from "./rules.tsx";
import { UsageTab } from "./usage.tsx";

const TABS = {
  graph: "Graph",
  rules: "Rules",
  questions: "Questions",
  findings: "Findings",
  usage: "Usage",
  revisions: "Revisions",
};
const KEY = "ontorec.adminKey";

export function App() {
  const [address, go] = useAddress();
  const domains = useQuery(Domains, {});
  const id = address.get("domain") ?? domains.data?.domains[0]?.id;
  return (
    <>
      <Masthead domains={domains.data?.domains ?? []} domain={id} onDomain={(domain) => go({ domain })} />
      <main>
        {id ? (
          <Workbench key={id} id={id} address={address} go={go} />
        ) : (
          <Loaded query={domains}>
            {() => <p class="notice">No domain is loaded. Load one with ontorec load.</p>}
          </Loaded>
        )}
      </main>
    </>
  );
}

function Workbench({
  id,
  address,
  go,
}: {
  id: string;
  address: URLSearchParams;
  go(to: Record<string, string | undefined>): void;
}) {
  const ontology = useQuery(Ontology, { domain: id });
  const [key, setKey] = useState(sessionStorage.getItem(KEY) ?? undefined);
  const [news, setNews] = useState<ComponentChildren>();
  const [suggested, setSuggested] = useState<RuleInput>();
  const tab = Object.keys(TABS).find((it) => it === address.get("tab")) ?? "graph";
  const open = (next: string, rule?: RuleInput) => {
    setNews(undefined);
    setSuggested(rule);
    go({ domain: id, tab: next });
  };
  const bench = {
    key,
    setKey(next: string) {
      sessionStorage.setItem(KEY, next);
      setKey(next);
    },
    done(message: ComponentChildren) {
      setNews(message);
      setSuggested(undefined);
      ontology.retry();
      scrollTo(0, 0);
    },
  };
  return (
    <Loaded query={ontology}>
      {({ domain }) => (
        <BenchContext.Provider value={{ ...bench, domain }}>
          <ApiContext.Provider value={{ url: "graphql", version: key, token: () => key }}>
            <div class="stack">
              <div>
                <h1>{domain.label}</h1>
                <p class="muted">
                  {counted(domain.itemCount, "item")} · {counted(domain.rules.length, "rule")} · revision{" "}
                  {domain.revision}
                </p>
              </div>
              <nav class="tabs" aria-label="Workbench">
                {Object.entries(TABS).map(([name, label]) => (
                  <button
                    key={name}
                    type="button"
                    aria-current={name === tab ? "page" : undefined}
                    onClick={() => open(name)}
                  >
                    {label}
                  </button>
                ))}
              </nav>
              <div role="status" class="news">
                {news && <p class="notice">{news}</p>}
              </div>
              {tab === "graph" && <GraphTab focus={address.get("node")} onFocus={(node) => go({ domain: id, node })} />}
              {tab === "rules" && <RulesTab suggested={suggested} />}
              {tab === "questions" && <QuestionsTab />}
              {tab === "findings" && <FindingsTab />}
              {tab === "usage" && <UsageTab onReview={(rule) => open("rules", rule)} />}
              {tab === "revisions" && <RevisionsTab />}
            </div>
          </ApiContext.Provider>
        </BenchContext.Provider>
      )}
    </Loaded>
  );
}
