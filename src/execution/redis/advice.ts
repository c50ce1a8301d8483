// What Redis answers, in words that say what to do.
import { InputError, PlanError } from "../../model/errors.js";
import { PASSWORD_VARIABLE, type RedisAddress } from "./address.js";

/** The answers of a Redis that will serve the same call later. */
export const NOT_YET = /^(LOADING|BUSY|MASTERDOWN)\b/;
const MIN_VERSION = 5;

/** Only an error's message is ever passed on: the error itself can hold the command that carried the password. */
export function whyFailed(error: unknown): string {
  const { message, code } = error as NodeJS.ErrnoException;
  return String(message || code || error).replace(/\.$/, "");
}

export function connectFault({ shown, connection }: RedisAddress, why: string): Error {
  if (/^(NOAUTH|WRONGPASS)/.test(why)) {
    const problem = connection.password ? "refused the password, or the user" : "asks for a password";
    return new InputError(`Redis at ${shown} ${problem}. Give the password in ${PASSWORD_VARIABLE}.`);
  }
  if (/DB index|SELECT is not allowed/i.test(why)) {
    return new InputError(
      `Redis at ${shown} has no database ${connection.db}. End the URL with a lower number, or with none for database 0.`,
    );
  }
  if (/NOPERM|can't (run|access)/.test(why)) {
    return new InputError(
      `Redis at ${shown} refused a command: ${why}. Allow the user that command, and the keys orbweave:*.`,
    );
  }
  if (NOT_YET.test(why)) return new PlanError(`Redis at ${shown} cannot serve yet: ${why}. Wait, and try again.`);
  const remedy = /certificate/i.test(why)
    ? "Use the host name that its certificate has, and name a private authority's certificate in NODE_EXTRA_CA_CERTS."
    : `Check that it is running there, and that it ${connection.tls ? "uses" : "does not use"} TLS.`;
  return new PlanError(`Cannot reach Redis at ${shown}: ${why}. ${remedy}`);
}

/** From the answer to INFO: throws for a server that will not do, and gives the warnings about one that will. */
export function serverWarnings({ shown }: RedisAddress, info: string): string[] {
  const [version, policy] = ["redis_version", "maxmemory_policy"].map(
    (key) => new RegExp(`^${key}:(\\S+)`, "m").exec(info)?.[1],
  );
  if (version && Number.parseInt(version, 10) < MIN_VERSION) {
    throw new InputError(`Redis at ${shown} is version ${version}. Upgrade it to ${MIN_VERSION} or later.`);
  }
  if (!policy || policy === "noeviction") return [];
  return [
    `Redis at ${shown} may drop jobs when its memory is full, as its maxmemory-policy is ${policy}. Set it to noeviction.`,
  ];
}
