import { type MatchesQuery, Overview, type StandingsQuery } from "../../generated/advisor.ts";
import { useQuery } from "../../shared/use-query.ts";
import { useWords } from "../../shared/words.ts";
import { Offer } from "../controls/offer.tsx";
import { useAdvice } from "../state/advice.ts";
import { MatchCard } from "./match-card.tsx";
import { NearMissList } from "./near-miss-list.tsx";
import { NoMatch } from "./no-match.tsx";

interface Props {
  readonly answer: MatchesQuery["recommend"];
  readonly standings?: StandingsQuery["recommend"];
  readonly isComparing: boolean;
  readonly stale: boolean;
  onMore(): void;
}

/** With so few matches, the near misses are worth a look too. */
const FEW = 2;
/** Scores are scaled over the whole catalog. If even the best is below this, they would only make good matches look bad. */
const TELLING_SCORE = 0.5;

export function Results({
  answer: { totalCount, matches, strategy, ordering },
  standings,
  isComparing,
  stale,
  onMore,
}: Props) {
  const { t } = useWords();
  const { input } = useAdvice();
  const overview = useQuery(Overview, totalCount > 0 ? { input } : undefined);
  const { summary, caseBased } = overview.data?.recommend ?? {};
  const isRanked = ordering.isMeaningful && !ordering.text;
  const [leader, ...behind] = matches.nodes;
  const best = isRanked && leader && behind.every(({ score }) => score < leader.score) ? leader : undefined;
  const showsScore = isRanked && (leader?.score ?? 0) >= TELLING_SCORE;
  const alternatives = (standings?.shortlist ?? []).filter(
    ({ item, highlights }) => highlights.length > 0 && !matches.nodes.some((it) => it.item.id === item.id),
  );
  if (totalCount === 0) return <NoMatch />;
  // Where any has a picture, all get a place for one, so that the cards line up.
  const hasPictures = matches.nodes.some(({ item }) => item.image);
  const note = ordering.text ?? (strategy.usesHistory ? t("ranking.note", { strategy: strategy.used }) : undefined);
  return (
    <section class="stack results" aria-label={t("results.label")}>
      {matches.nodes.length === 0 && <p class="notice">{t("results.allSeen")}</p>}
      <div class="cards matches">
        {matches.nodes.map((match) => (
          <MatchCard
            key={match.item.id}
            match={match}
            standing={standings?.matches.nodes.find(({ item }) => item.id === match.item.id)}
            isBest={match === best}
            showsScore={showsScore}
            hasPicture={hasPictures}
            praise={caseBased?.find(({ item }) => item.id === match.item.id)?.text}
          />
        ))}
      </div>
      <p class="muted summary" aria-busy={overview.loading || isComparing}>
        {summary} {note}
      </p>
      {matches.pageInfo.hasNextPage && (
        <Offer class="more" stale={stale} onTake={onMore}>
          {t("results.more")}
        </Offer>
      )}
      {alternatives.length > 0 && (
        <section class="stack" aria-labelledby="alternatives">
          <h2 id="alternatives">{t("results.alternatives")}</h2>
          <div class="cards">
            {alternatives.map((match) => (
              <MatchCard
                key={match.item.id}
                match={match}
                standing={match}
                showsScore={showsScore}
                hasPicture={hasPictures}
              />
            ))}
          </div>
        </section>
      )}
      {totalCount <= FEW && <NearMissList />}
    </section>
  );
}
