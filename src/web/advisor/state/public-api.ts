import { type Api, ApiError, UNREACHABLE } from "../../shared/client.ts";

const ABOUT_THE_REQUEST = /^(UNKNOWN|INVALID|AMBIGUOUS|BAD|GRAPHQL)_/;

/** The API as a customer meets it. What is wrong goes to the console, and the page gets a plain sentence. */
export function publicApi(server: URL, token: Api["token"]): Api {
  let isChecked = false;
  // A browser tells a script nothing of why a request from another origin failed, but any page may read /ready.
  const checkOrigin = async () => {
    if (isChecked) return;
    isChecked = true;
    const response = await fetch(new URL("ready", server)).catch(() => undefined);
    if (response?.status !== 403) return;
    const { origin } = location;
    console.error(`Ontorec: the origin ${origin} is not allowed at ${server}. Start it with --allow-origin ${origin}`);
  };
  return {
    url: new URL("graphql", server).href,
    token,
    reword(error, { t }) {
      if (error.code === UNREACHABLE) checkOrigin();
      if (error.code === UNREACHABLE || !error.code) return error;
      console.error(`Ontorec: ${error.message}`);
      return new ApiError(t(ABOUT_THE_REQUEST.test(error.code) ? "failure.request" : "failure.busy"), error.code);
    },
  };
}
