import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Neo4jError } from "neo4j-driver";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { Connection } from "../../src/store/neo4j/connection/connection.ts";
import { explain, prospectOf } from "../../src/store/neo4j/connection/failures.ts";
import { folderWith } from "../support/files.ts";
import { startProxy } from "../support/proxy.ts";
import { neo4jSettings, newDomainId } from "../support/stores.ts";

const COMMIT = Buffer.from([0xb0, 0x12]);

function open(settings) {
  const connection = new Connection({ ...neo4jSettings, ...settings });
  onTestFinished(() => connection.close());
  return connection;
}

/** A connection through a proxy, with ten idle sockets. */
async function behindProxy(settings) {
  const proxy = await startProxy();
  const connection = open({ uri: `bolt://${proxy.address}`, ...settings });
  const tenReads = async () =>
    (await Promise.all([...Array(10).keys()].map((n) => connection.read("RETURN $n AS n", { n })))).map(([{ n }]) => n);
  await tenReads();
  return { proxy, connection, tenReads };
}

/** Resets the connection in place of the next commit, or of its answer. */
function cutCommit(proxy, lost) {
  proxy.toServer = (bytes, link) => {
    if (!bytes.includes(COMMIT)) return bytes;
    proxy.toServer = (it) => it;
    if (lost === "request") return link.reset();
    proxy.toClient = (answer, other) => (other === link ? link.reset() : answer);
    return bytes;
  };
}

describe.skipIf(!neo4jSettings || neo4jSettings.uri.includes("+s"))("a connection to Neo4j", () => {
  const TEN = [...Array(10).keys()];

  test("waits out a pause of seconds, and a long way", async () => {
    const { proxy, tenReads } = await behindProxy();
    setTimeout(proxy.pause(), 2500);
    expect(await tenReads()).toEqual(TEN);
    proxy.delay = 300;
    expect(await tenReads()).toEqual(TEN);
  });

  test.each(["drop", "reset"])("goes on after a %s of all idle sockets", async (fault) => {
    const { proxy, connection, tenReads } = await behindProxy();
    proxy[fault]();
    expect(await tenReads()).toEqual(TEN);
    proxy[fault]();
    expect(await connection.transaction((run) => run("RETURN 1 AS one"))).toEqual([{ one: 1 }]);
  });

  test("gives up on a silent server after its timeout, in a transaction too, and finds it again", async () => {
    const { proxy, connection, tenReads } = await behindProxy();
    const hasty = open({ uri: `bolt://${proxy.address}`, timeoutSeconds: 0.5 });
    let resume = proxy.pause();
    for (const wait of [hasty.read("RETURN 1"), hasty.write("RETURN 1")].map((it) => it.catch((error) => error)))
      expect(await wait).toMatchObject({ code: "STORE_UNAVAILABLE", what: "Neo4j did not answer within 0.5 s." });
    resume();
    const freezing = (run) => {
      resume = proxy.pause();
      return run("RETURN 1");
    };
    await expect(connection.transaction(freezing, { deadline: 500 })).rejects.toThrow("within 0.5 s");
    resume();
    expect(await tenReads()).toEqual(TEN);
  });

  test.each(["bolt", "neo4j"])("that is refused fails without waiting for the timeout (%s)", async (scheme) => {
    const proxy = await startProxy();
    proxy.close();
    await expect(open({ uri: `${scheme}://${proxy.address}`, timeoutSeconds: 3600 }).verify()).rejects.toMatchObject({
      code: "STORE_UNAVAILABLE",
      what: "Neo4j cannot be reached.",
    });
  });

  test.each(["request", "answer"])(
    "repeats a write whose commit's %s is lost, and reports the first try",
    async (lost) => {
      const { proxy, connection } = await behindProxy();
      const domain = newDomainId();
      const merge =
        "MERGE (it:Trial {domain: $domain}) WITH it, it.seen IS NULL AS isNew SET it.seen = true RETURN isNew";
      await connection.write("RETURN 1");
      cutCommit(proxy, lost);
      expect(await connection.write(merge, { domain })).toEqual([{ isNew: true }]);
      expect(await connection.write(merge, { domain })).toEqual([{ isNew: false }]);
    },
  );

  test("runs a transaction again that was cut off, but not one that may have committed", async () => {
    const { proxy, connection } = await behindProxy();
    const domain = newDomainId();
    const add = (run) => run("CREATE (:Trial {domain: $domain})", { domain });
    const work = vi.fn(add).mockImplementationOnce((run) =>
      add(run)
        .then(proxy.reset)
        .then(() => add(run)),
    );
    await connection.transaction(work);
    cutCommit(proxy, "answer");
    await expect(connection.transaction(add)).rejects.toThrow("may yet take effect");
    const count = "MATCH (it:Trial {domain: $domain}) RETURN count(it) AS count";
    expect(await connection.read(count, { domain })).toEqual([{ count: 2 }]);
  });

  test.each([
    [{ password: "wrong" }, /refused the user or password.*NEO4J_PASSWORD/],
    [{ password: undefined }, /wants a password/],
    [{ database: "missing" }, /no database "missing".*NEO4J_DATABASE/],
    [{ database: "missing", uri: neo4jSettings?.uri.replace(/^bolt/, "neo4j") }, /no database "missing"/],
    [{ uri: neo4jSettings?.uri.replace(/^\w+/, "bolt+s") }, /did not take up TLS/],
  ])("names the cause of %j", (settings, message) => expect(open(settings).verify()).rejects.toThrow(message));

  test("names a version that is too old, and the HTTP port", async () => {
    const proxy = await startProxy();
    const verify = () => open({ uri: `bolt://${proxy.address}` }).verify();
    const older = (text) => text.replace(/5\.26(?=[.-])|20\d\d\.\d\d(?=\.)/g, (it) => "5.9".padEnd(it.length, ".0"));
    proxy.toClient = (bytes) => Buffer.from(older(bytes.toString("latin1")), "latin1");
    await expect(verify()).rejects.toThrow(/Neo4j 5\.9.* is too old. Ontorec needs 5.26/);
    proxy.toClient = () => Buffer.alloc(4); // No version of the protocol in common.
    await expect(verify()).rejects.toThrow("too old");
    proxy.toClient = () => Buffer.from("HTTP/1.1 400 Bad Request");
    await expect(verify()).rejects.toThrow("HTTP port");
  });

  test.skipIf(spawnSync("openssl", ["version"]).status !== 0)("names a certificate that is not trusted", async () => {
    const [key, cert] = ["key", "cert"].map((name) => join(folderWith(), name));
    const subject = ["-subj", "/CN=localhost", "-keyout", key, "-out", cert];
    spawnSync("openssl", ["req", "-x509", "-newkey", "rsa:2048", "-nodes", ...subject]);
    const { address } = await startProxy({ key: readFileSync(key), cert: readFileSync(cert) });
    const verify = (scheme) => open({ uri: `${scheme}://${address}` }).verify();
    for (const scheme of ["bolt+s", "neo4j+s"])
      await expect(verify(scheme)).rejects.toThrow(/not trusted \(DEPTH_ZERO_SELF_SIGNED_CERT\).*NODE_EXTRA_CA_CERTS/);
    await expect(verify("bolt")).rejects.toThrow("If it requires TLS");
    await verify("bolt+ssc");
  });
});

// Community has neither roles nor clusters, so these are the codes of Neo4j's list of statuses.
test.each([
  ["Neo.ClientError.Security.Forbidden", "lasting", "lacks a privilege: Its words."],
  ["Neo.ClientError.Cluster.NotALeader", "passing", "use a neo4j:// address"],
  ["Neo.TransientError.Transaction.LeaseExpired", "passing", "Neo4j is busy"],
  ["Neo.TransientError.General.DatabaseUnavailable", "passing", "not available"],
  ["Neo.TransientError.General.MemoryPoolOutOfMemoryError", "doubtful", "out of memory"],
  ["SessionExpired", "passing", "cannot be reached"],
])("%s is %s, and explained", (code, prospect, message) => {
  const error = new Neo4jError("Its words.", code, "", "");
  expect([prospectOf(error), explain(error, { uri: "bolt://host" }).message]).toEqual([
    prospect,
    expect.stringContaining(message),
  ]);
});
