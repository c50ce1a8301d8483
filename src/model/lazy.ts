// Work that is done later, or sooner, than it is asked for.

/** A function that does its work when first called, and keeps the result. */
export function once<Result>(work: () => Result): () => Result {
  let result: Result | undefined;
  return () => (result ??= work());
}

/** For a job that is started ahead: its failure is met when it is awaited, and is not unhandled until then. */
export function awaitedLater<Result>(job: Promise<Result>): Promise<Result> {
  job.catch(() => {});
  return job;
}
