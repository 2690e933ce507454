/** The result of some work, or undefined if it throws. It is for failures whose cause is of no use. */
export function orUndefined<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** Gives a function that starts each job once the one before it has ended, in whatever way. */
export function oneAtATime(): <Result>(job: () => Promise<Result>) => Promise<Result> {
  let last: Promise<unknown> = Promise.resolve();
  return (job) => {
    const result = last.then(job);
    last = Promise.allSettled([result]).then(() => undefined);
    return result;
  };
}
