const TICK_MS = 250;

/** What `within` gives in place of a result that did not come. */
export const LATE = Symbol("late");

/** The time is counted in ticks, so that a spell in which this process was too busy to listen is not held against the server. */
export function within<T>(ms: number, work: PromiseLike<T>): Promise<T | typeof LATE> {
  return new Promise((resolve, reject) => {
    let timer: NodeJS.Timeout;
    const wait = (left: number) => {
      timer = setTimeout(() => (left > TICK_MS ? wait(left - TICK_MS) : resolve(LATE)), Math.min(left, TICK_MS));
    };
    wait(ms);
    work.then(resolve, reject).then(() => clearTimeout(timer));
  });
}
