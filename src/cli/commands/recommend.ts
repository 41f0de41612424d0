import type { Command } from "commander";
import { Option } from "commander";
import { columnsFor } from "../../api/columns.ts";
import type { ConsultInCypherQuery, ConsultQuery } from "../../api/generated/schema-types.ts";
import { LARGEST_PAGE } from "../../engine/limits.ts";
import { importSample, learnNow } from "../../history/import.ts";
import { Ontology } from "../../model/ontology.ts";
import { readOne } from "../knowledge-bases.ts";
import { runOperation } from "../operations.ts";
import { collect, KB, wholeNumber, withStoreOptions } from "../options.ts";
import { EXPLAINED, formatRecommendation } from "../printing/recommendation.ts";
import { print } from "../printing/terminal.ts";
import { parseRequirement, parseSort, parseWeight, REQUIREMENT_HELP, splitRequirement } from "../requirement-syntax.ts";
import { loadInto, type StoreOptions, withStore } from "../stores.ts";

/** Highlights and better buys for many more would pass the limit on what a request may cost. */
const MOST_COMPARED = 100;

interface Options extends StoreOptions {
  readonly catalog?: string[];
  readonly interest?: string[];
  readonly search?: string;
  readonly sort?: string[];
  readonly first: number;
  readonly language?: string;
  readonly explain?: boolean;
  readonly like?: string;
  readonly user?: string;
  readonly seen?: string[];
  readonly strategy?: string;
  readonly json?: boolean;
  readonly cypher?: boolean;
  readonly minMatches: number;
  readonly nearMisses?: boolean;
  readonly whyNot?: string;
  readonly facets?: boolean;
}

export function register(program: Command): void {
  withStoreOptions(program.command("recommend"))
    .description("hold one consultation in the terminal")
    .argument("<kb>", KB)
    .argument("[requirement...]", "such as 'price<=150'")
    .option("--interest <dimension=weight>", "how much a dimension matters; repeatable", collect)
    .option("--search <words>", "words to find in the items' names and texts")
    .option("--sort <attribute>", "sort by it, or with ATTRIBUTE:desc the greatest first; repeatable", collect)
    .option("--first <n>", "how many matches to show", wholeNumber(1, LARGEST_PAGE), 10)
    .option("--explain", "give all the reasons for every match shown, not only three for the first three")
    .option("--like <item>", "rank by similarity to an item")
    .option("--user <id>", "whose recorded history to use")
    .option("--seen <item>", "an item that a visitor has looked at; repeatable", collect)
    .addOption(
      new Option("--strategy <name>", "how to order the matches").choices([
        "auto",
        "knowledge",
        "collaborative",
        "blend",
      ]),
    )
    .option("--min-matches <n>", "with fewer matches than this, show ways to get as many", wholeNumber(1, 1e9), 1)
    .option("--near-misses", "show the closest items that fail, even if others match")
    .option("--why-not <item>", "say why an item is not the first match")
    .option("--facets", "show what each further answer would leave")
    .option("--language <tag>", "the language of the advice and its labels")
    .option("--json", "print the API's answer as JSON")
    .addOption(new Option("--cypher", "print a statement for Neo4j Browser that gives these matches").conflicts("json"))
    .addHelpText("after", REQUIREMENT_HELP)
    .action(recommend);
}

async function recommend(name: string, texts: string[], options: Options): Promise<void> {
  texts.forEach(splitRequirement); // Wrong usage is reported before a large catalog is read.
  const interests = (options.interest ?? []).map((text) => parseWeight(text, "quality=0.8"));
  const knowledge = await readOne(name, options.catalog);
  const ontology = new Ontology(knowledge.model);
  const requirements = texts.flatMap((text) => parseRequirement(text, ontology));
  const input = {
    domain: ontology.model.id,
    requirements,
    interests: interests.map(([dimension, weight]) => ({ dimension, weight })),
    search: options.search,
    sort: options.sort?.map(parseSort),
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
    if (options.cypher)
      return print(
        (await runOperation<ConsultInCypherQuery>({ store }, "ConsultInCypher", { input, first })).recommend.cypher,
      );
    const columns = columnsFor(input, ontology);
    const compared = Math.min(first, options.explain || options.json ? MOST_COMPARED : EXPLAINED);
    const variables = {
      input,
      first,
      compared,
      repeats: options.json ?? false,
      columns,
      minMatches,
      facets,
      hasWhyNot: !!whyNot,
      whyNot: whyNot ?? "",
    };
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
