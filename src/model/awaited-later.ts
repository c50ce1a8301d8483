/** For a job that is started ahead: its failure is met when it is awaited, and is not unhandled until then. */
export function awaitedLater<Result>(job: Promise<Result>): Promise<Result> {
  job.catch(() => {});
  return job;
}
