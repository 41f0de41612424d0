import { Ontology } from "../../generated/workbench.ts";
import { Loaded } from "../../shared/loaded.tsx";
import { useQuery } from "../../shared/use-query.ts";
import { BenchContext } from "../bench.ts";
import { useDesk } from "../draft/desk.ts";
import { GraphTab } from "./graph.tsx";
import { RevisionsTab } from "./revisions.tsx";
import { UsageTab } from "./usage.tsx";

export const LIVE_TABS = { usage: "Usage", revisions: "Revisions", graph: "Graph" };

interface Props {
  readonly id: string;
  readonly tab: string;
  readonly node: string | null;
  onNode(node: string): void;
}

/** The tabs that show the finder that customers get. */
export function LiveTab({ id, tab, node, onNode }: Props) {
  const ontology = useQuery(Ontology, { domain: id });
  const { say } = useDesk();
  const done = (message: string) => {
    say(message);
    ontology.retry();
  };
  return (
    <Loaded query={ontology}>
      {({ domain }) => (
        <BenchContext.Provider value={{ domain, done }}>
          {tab === "graph" && <GraphTab focus={node} onFocus={onNode} />}
          {tab === "usage" && <UsageTab />}
          {tab === "revisions" && <RevisionsTab />}
        </BenchContext.Provider>
      )}
    </Loaded>
  );
}
