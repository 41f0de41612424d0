import type { Connection } from "../../dist/store/neo4j/connection.js";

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
  const profiling =
    (run) =>
    async (text: string, ...rest: unknown[]) => {
      if (/^(CREATE (INDEX|CONSTRAINT)|DROP|SHOW|CALL db\.)/m.test(text)) return run(text, ...rest);
      const result = await run(`PROFILE ${text}`, ...rest);
      profiles.push({ text, operators: flatten(result.summary.profile) });
      return result;
    };
  const driver = Reflect.get(connection, "driver");
  const openSession = driver.session.bind(driver);
  driver.executeQuery = profiling(driver.executeQuery.bind(driver));
  driver.session = (options: object) => {
    const session = openSession(options);
    const begin = session.beginTransaction.bind(session);
    session.beginTransaction = async () => {
      const transaction = await begin();
      transaction.run = profiling(transaction.run.bind(transaction));
      return transaction;
    };
    return session;
  };
  return profiles;
}
