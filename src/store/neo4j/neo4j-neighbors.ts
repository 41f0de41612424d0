import { randomInt } from "node:crypto";
import neo4j from "neo4j-driver";
import { compareIds } from "../../algebra/value.ts";
import { NeighborIndex } from "../embedded/neighbor-index.ts";
import { type Link, linksFrom, type Neighborhood, type ScoreRequest } from "../neighborhood.ts";
import type { Connection } from "./connection/connection.ts";
import { nodeKey } from "./graph-names.ts";
import { pack, unpack } from "./packed-weights.ts";
import { readRelationships } from "./read-relationships.ts";
import { statement } from "./statements.ts";

/** So many of an item's links are relationships too, for people to look at. */
const SHOWN = 10;
/** Format 1 has left up to some 200 relationships on each. */
const ITEMS_IN_A_BATCH = 250;

/** What the History node points to. */
interface Published {
  readonly generation: number;
  readonly parts: number;
}

interface Written {
  readonly generation: number;
  readonly neighborhood: Neighborhood;
}

/**
 * The neighborhood, packed into a few `:_Weights`, which each process reads once and keeps in memory. A new one is written
 * beside the old under another generation; then the History node is pointed to it, and the old one is removed.
 */
export class Neo4jNeighbors {
  private kept?: { readonly generation: number; readonly index: Promise<NeighborIndex | undefined> };

  constructor(
    private readonly connection: Connection,
    private readonly domain: string,
  ) {}

  async publish(neighborhood: Neighborhood, state: string): Promise<void> {
    const { connection, domain } = this;
    const { generation, parts } = await this.write(neighborhood);
    const { algorithm } = neighborhood;
    await connection.write(statement("history/publish-weights"), { domain, generation, parts, state, algorithm });
    this.kept = { generation, index: Promise.resolve(new NeighborIndex(neighborhood)) };
    await this.showStrongest({ generation, neighborhood });
  }

  /** Packs what format 1 has as relationships, unless there is nothing or another process has done so. */
  async packRelationships(): Promise<Written | undefined> {
    const { connection, domain } = this;
    const neighborhood = await readRelationships(connection, domain);
    if (!neighborhood) return undefined;
    const { generation, parts } = await this.write(neighborhood);
    const adopted = await connection.write(statement("history/adopt-weights"), { domain, generation, parts });
    return adopted.length > 0 ? { generation, neighborhood } : undefined;
  }

  /** Puts each item's strongest links in place of its relationships, and removes all that earlier generations have left. */
  async showStrongest({ generation, neighborhood }: Written): Promise<void> {
    const { connection, domain } = this;
    const { ids } = neighborhood;
    for (let done = 0; done < ids.length; done += ITEMS_IN_A_BATCH) {
      const rows = ids.slice(done, done + ITEMS_IN_A_BATCH).map((id, at) => {
        const links = [...linksFrom(neighborhood, done + at)]
          .sort((a, b) => b.weight - a.weight || compareIds(a.to, b.to))
          .slice(0, SHOWN);
        const ofKind = (kind: boolean) =>
          links.filter(({ borrowed }) => borrowed === kind).map(({ to, weight }) => [to, weight]);
        return [id, ofKind(false), ofKind(true)];
      });
      const prefix = nodeKey(domain, "item", "");
      await connection.write(statement("history/write-neighbors"), { domain, prefix, rows, generation });
    }
    for (const name of ["history/remove-old-neighbors", "history/remove-old-weights"])
      while ((await connection.write<{ removed: number }>(statement(name), { domain, generation }))[0]?.removed);
  }

  async scores(request: ScoreRequest): Promise<[string, number][]> {
    return (await this.current())?.scores(request) ?? [];
  }

  async links(from: readonly string[], to?: readonly string[]): Promise<Link[]> {
    return (await this.current())?.links(from, to) ?? [];
  }

  private async write(neighborhood: Neighborhood): Promise<Published> {
    const generation = randomInt(2 ** 47);
    const bodies = pack(neighborhood);
    for (const [at, body] of bodies.entries()) {
      const part = { domain: this.domain, generation, at: neo4j.int(at), body };
      await this.connection.write(statement("history/write-weights"), part);
    }
    return { generation, parts: bodies.length };
  }

  /** Looks again if the generation was replaced while it was read. */
  private async current(): Promise<NeighborIndex | undefined> {
    for (let missed: number | undefined; ; ) {
      const [published] = await this.connection.read<Published>(statement("history/published"), {
        domain: this.domain,
      });
      if (!published) return undefined;
      const { generation } = published;
      if (generation === missed) throw new Error(`Some of the weights of "${this.domain}" have been deleted.`);
      if (this.kept?.generation !== generation) this.kept = { generation, index: this.read(published) };
      const { kept } = this;
      let index: NeighborIndex | undefined;
      try {
        index = await kept.index;
      } finally {
        if (!index && this.kept === kept) this.kept = undefined;
      }
      if (index) return index;
      missed = generation;
    }
  }

  private async read({ generation, parts }: Published): Promise<NeighborIndex | undefined> {
    const bodies: string[] = [];
    for (let at = 0; at < parts; at++) {
      const part = { domain: this.domain, generation, at };
      const [found] = await this.connection.read<{ body: string }>(statement("history/weights"), part);
      if (!found) return undefined;
      bodies.push(found.body);
    }
    return new NeighborIndex(unpack(bodies));
  }
}
