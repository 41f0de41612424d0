import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { mkdir, mkdtemp, rename, rm, writeFile } from "node:fs/promises";
import { homedir } from "node:os";
import { join } from "node:path";
import { OntorecError } from "../../../errors.ts";

export const NEO4J_VERSION = "5.26.30";
const OLDEST_JAVA = 17;

const POM = `<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>ontorec</groupId><artifactId>local-neo4j</artifactId><version>1</version>
  <dependencies>
    <dependency><groupId>org.neo4j</groupId><artifactId>neo4j</artifactId><version>${NEO4J_VERSION}</version></dependency>
  </dependencies>
</project>
`;

const howToInstall = (apt: string, brew: string, elsewhere: string) =>
  `Install it with "apt install ${apt}" or "brew install ${brew}", or from ${elsewhere}. ` +
  "Or leave out --neo4j: the embedded store gives the same answers.";

export interface Outcome {
  /** False also if the program is not installed. */
  readonly succeeded: boolean;
  readonly output: string;
}

export function runProgram(
  program: string,
  args: readonly string[],
  cwd?: string,
  env = process.env,
): Promise<Outcome> {
  return new Promise((resolve) => {
    // Maven is a batch file on Windows, which only a shell can start. Its arguments are all fixed, and have no spaces.
    const shell = process.platform === "win32" && program === "mvn";
    const command = shell ? [program, ...args].join(" ") : program;
    const child = spawn(command, shell ? [] : args, { cwd, env, shell, stdio: ["ignore", "pipe", "pipe"] });
    let output = "";
    for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (output += chunk));
    child.on("error", (error) => resolve({ succeeded: false, output: error.message }));
    child.on("close", (status) => resolve({ succeeded: status === 0, output }));
  });
}

/** The Java to run Neo4j with: that of `JAVA_HOME`, or else the one on the path. */
export async function findJava(): Promise<string> {
  const java = process.env.JAVA_HOME ? join(process.env.JAVA_HOME, "bin", "java") : "java";
  const { succeeded, output } = await runProgram(java, ["-version"]);
  const version = Number(/version "(?:1\.)?(\d+)/.exec(output)?.[1]);
  if (succeeded && version >= OLDEST_JAVA) return java;
  const found = succeeded ? `${java} is version ${version}` : `${java} was not found`;
  const hint = howToInstall("default-jre-headless", "openjdk@21", "adoptium.net");
  throw new OntorecError("LOCAL_NEO4J", `A local Neo4j needs Java ${OLDEST_JAVA} or later, and ${found}.`, hint);
}

export function cacheFolder(): string {
  return join(process.env.XDG_CACHE_HOME || process.env.LOCALAPPDATA || join(homedir(), ".cache"), "ontorec");
}

/** The folder with Neo4j's jars. They are GPL-licensed, so each user fetches them once and Ontorec never ships them. */
export async function findJars(say: (message: string) => void): Promise<string> {
  const cache = cacheFolder();
  const jars = join(cache, `neo4j-${NEO4J_VERSION}`);
  if (existsSync(jars)) return jars;
  if (!(await runProgram("mvn", ["-version"])).succeeded) {
    const what = "A local Neo4j is fetched with Maven, and mvn was not found.";
    throw new OntorecError("LOCAL_NEO4J", what, howToInstall("maven", "maven", "maven.apache.org"));
  }

  say(`Fetching Neo4j Community ${NEO4J_VERSION} (about 125 MB, GPL-3.0) into ${jars}`);
  await mkdir(cache, { recursive: true });
  const scratch = await mkdtemp(join(cache, "fetching-"));
  try {
    await writeFile(join(scratch, "pom.xml"), POM);
    const goal = ["-B", "-q", "dependency:copy-dependencies", "-DoutputDirectory=lib", "-DincludeScope=runtime"];
    const { succeeded, output } = await runProgram("mvn", goal, scratch);
    if (!succeeded)
      throw new OntorecError("LOCAL_NEO4J", "Maven could not fetch Neo4j.", `It said:\n${output.slice(0, 2000)}`);
    // The rename makes the cache whole or absent. It fails harmlessly if another process was quicker.
    await rename(join(scratch, "lib"), jars).catch((error) => (existsSync(jars) ? undefined : Promise.reject(error)));
    return jars;
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
}
