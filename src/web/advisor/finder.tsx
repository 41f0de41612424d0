import { useEffect, useRef, useState } from "preact/hooks";
import { Matches, Standings } from "../generated/advisor.ts";
import { Loaded } from "../shared/loaded.tsx";
import { useQuery } from "../shared/use-query.ts";
import { Chips } from "./ask/chips.tsx";
import { Guide } from "./ask/guide.tsx";
import { Failure } from "./controls/failure.tsx";
import { Sidebar } from "./filters/sidebar.tsx";
import { Header } from "./header.tsx";
import { CompareTray } from "./items/compare-tray.tsx";
import { Results } from "./results/results.tsx";
import { Toolbar } from "./results/toolbar.tsx";
import { useAdvice } from "./state/advice.ts";
import { describeItem } from "./state/events.ts";
import { cardAttributes } from "./state/fields.ts";
import { useHost } from "./state/host.ts";
import { saysAnything } from "./state/place.ts";

const PAGE = 6;
const LARGEST_PAGE = 1000;
/** Highlights and better buys for many more would pass the limit on what a request may cost. */
const MOST_COMPARED = 100;

export function Finder() {
  const host = useHost();
  const { domain, fields, place, input, recorder, startOver } = useAdvice();
  const turn = JSON.stringify(place.said);
  const [opened, setOpened] = useState({ turn, first: PAGE });
  const [isRefining, setRefining] = useState(false);
  const first = opened.turn === turn ? opened.first : PAGE;
  const attributes = cardAttributes(fields, place.said);
  const matches = useQuery(Matches, { input, first, attributes });
  const standings = useQuery(Standings, { input, first: Math.min(first, MOST_COMPARED), attributes });
  // What was the cheapest a turn ago may no longer be. A longer page is still the same turn.
  const isCurrent = first > PAGE || !(standings.loading || matches.loading);
  const answer = matches.data?.recommend;
  const current = matches.loading ? undefined : answer;
  const count = current?.totalCount;

  const asked = useRef<string | undefined>(undefined);
  const unknown = recorder.unknownWords.join();
  useEffect(() => {
    if (count !== undefined && (saysAnything(place.said) || unknown)) recorder.recordTurn(input, count);
  }, [turn, count, unknown]);
  useEffect(() => {
    const items = current?.matches.nodes.map(({ item }) => describeItem(item, domain, host));
    if (items)
      host.emit("results", { domain: domain.id, count, items, consultation: { ...place.said, domain: domain.id } });
  }, [current]);

  if (matches.error) return <Failure message={matches.error.message} onRetry={matches.retry} onStartOver={startOver} />;
  return (
    <div class="stack finder">
      <Header asked={asked} />
      {answer?.totalCount !== 0 && <Guide asked={asked} count={answer?.totalCount} />}
      <div data-part="advice" class="stack advice" tabIndex={-1}>
        {answer && <Chips requirements={answer.requirements} stale={matches.loading} isEditing={isRefining} />}
        {answer && <Toolbar count={answer.totalCount} isRefining={isRefining} onRefine={setRefining} />}
        <div class={isRefining ? "columns refining" : "columns"}>
          {isRefining && <Sidebar answer={answer} onDone={() => setRefining(false)} />}
          <Loaded query={matches}>
            {({ recommend }) => (
              <Results
                answer={recommend}
                standings={isCurrent ? standings.data?.recommend : undefined}
                isComparing={standings.loading}
                stale={matches.loading}
                onMore={() => setOpened({ turn, first: Math.min(first + 2 * PAGE, LARGEST_PAGE) })}
              />
            )}
          </Loaded>
        </div>
      </div>
      <CompareTray />
    </div>
  );
}
