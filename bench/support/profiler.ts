import type { Connection } from "../../dist/store/neo4j/connection/connection.js";

interface Operator {
  readonly operatorType: string;
  readonly dbHits: number;
  readonly rows: number;
  readonly arguments: { readonly Details?: string };
  readonly children: readonly Operator[];
}

export interface Profile {
  readonly text: string;
  /** From the first that runs to the last. */
  readonly operators: readonly Operator[];
}

const flatten = (operator: Operator): Operator[] => [...operator.children.flatMap(flatten), operator];

/** Makes a connection send its statements under `PROFILE`, and gives the list in which their plans gather. */
export function profileAll(connection: Connection): Profile[] {
  const profiles: Profile[] = [];
  const send = Reflect.get(connection, "send").bind(connection);
  Reflect.set(connection, "send", async (transaction: unknown, text: string, parameters: unknown) => {
    if (/^(CREATE (INDEX|CONSTRAINT)|DROP|SHOW|CALL db)/m.test(text)) return send(transaction, text, parameters);
    const result = await send(transaction, `PROFILE ${text}`, parameters);
    profiles.push({ text, operators: flatten(result.summary.profile) });
    return result;
  });
  return profiles;
}
