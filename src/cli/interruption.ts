const controller = new AbortController();
let isListening = false;

/**
 * Aborts at the first SIGINT, SIGTERM or SIGHUP, for a command that must tidy up; the same signal again ends the process.
 * With `listen` false, it only reports on a wait that something else has set up.
 */
export function interruption(listen = true): AbortSignal {
  if (listen && !isListening) {
    isListening = true;
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.once(signal, () => controller.abort());
  }
  return controller.signal;
}
