import type { ConsultQuery } from "../../api/schema-types.ts";
import { importSample, learnNow } from "../../history/import.ts";
import { Ontology } from "../../knowledge/ontology.ts";
import { readOne } from "../knowledge-bases.ts";
import { runOperation } from "../operations.ts";
import { columnsFor, formatRecommendation } from "../report.ts";
import { parseRequirement, parseWeight, splitRequirement } from "../requirement-syntax.ts";
import { loadInto, type StoreOptions, withStore } from "../stores.ts";
import { print } from "../terminal.ts";

interface Options extends StoreOptions {
  readonly catalog?: string[];
  readonly interest?: string[];
  readonly first: number;
  readonly language?: string;
  readonly explain?: boolean;
  readonly like?: string;
  readonly user?: string;
  readonly seen?: string[];
  readonly strategy?: string;
  readonly json?: boolean;
  readonly minMatches: number;
  readonly nearMisses?: boolean;
  readonly whyNot?: string;
  readonly facets?: boolean;
}

export async function recommend(name: string, texts: string[], options: Options): Promise<void> {
  texts.forEach(splitRequirement); // Wrong usage is reported before a large catalog is read.
  const interests = (options.interest ?? []).map((text) => parseWeight(text, "quality=0.8"));
  const knowledge = await readOne(name, options.catalog);
  const ontology = new Ontology(knowledge.model);
  const requirements = texts.flatMap((text) => parseRequirement(text, ontology));
  const input = {
    domain: ontology.model.id,
    requirements,
    interests: interests.map(([dimension, weight]) => ({ dimension, weight })),
    language: options.language,
    like: options.like,
    user: options.user,
    seen: options.seen,
    strategy: options.strategy?.toUpperCase(),
  };
  await withStore(options, async (store) => {
    await loadInto(store, knowledge);
    if (options.user || options.seen) {
      await importSample(store, knowledge);
      await learnNow(store, input.domain);
    }
    const { first, minMatches, whyNot, facets = false } = options;
    const columns = columnsFor(requirements, ontology);
    const variables = { input, first, columns, minMatches, facets, hasWhyNot: !!whyNot, whyNot: whyNot ?? "" };
    const { recommend: all } = await runOperation<ConsultQuery>({ store }, "Consult", variables);
    const recommend = options.nearMisses || all.totalCount < minMatches ? all : { ...all, nearMisses: [] };
    print(
      options.json
        ? JSON.stringify(recommend, null, 2)
        : formatRecommendation(
            recommend,
            options.explain ?? false,
            Boolean(options.user ?? options.seen ?? options.strategy),
          ),
    );
  });
}
