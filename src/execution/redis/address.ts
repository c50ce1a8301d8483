import { isIP } from "node:net";
import { InputError } from "../../model/errors.js";

export const PASSWORD_VARIABLE = "ORBWEAVE_REDIS_PASSWORD";
const USUAL_PORT = 6379;

export interface RedisAddress {
  /** The URL without its user and password. No other form of it may reach a message. */
  shown: string;
  connection: { host: string; port: number; db: number; username?: string; password?: string; tls?: object };
}

function parse(text: string): RedisAddress | null {
  const url = new URL(text);
  const isPlain = /^(\/\d{0,5})?$/.test(url.pathname) && url.search === "" && url.hash === "";
  if (!["redis:", "rediss:"].includes(url.protocol) || url.hostname === "" || !isPlain) return null;
  const host = url.hostname.replace(/^\[|\]$/g, "");
  const port = Number(url.port || USUAL_PORT);
  const db = Number(url.pathname.slice(1));
  return {
    shown: `${url.protocol}//${url.hostname}:${port}${db > 0 ? `/${db}` : ""}`,
    connection: {
      host,
      port,
      db,
      username: decodeURIComponent(url.username) || undefined,
      password: decodeURIComponent(url.password) || process.env[PASSWORD_VARIABLE] || undefined,
      tls: url.protocol === "rediss:" ? { servername: isIP(host) ? undefined : host } : undefined,
    },
  };
}

export function redisAddress(text: string): RedisAddress {
  try {
    const address = parse(text);
    if (address) return address;
  } catch {
    // The parser's own error quotes the text, which may hold a password.
  }
  throw new InputError(
    `The Redis URL must be redis://HOST[:PORT][/DATABASE], or rediss://… for TLS. Give a password in ${PASSWORD_VARIABLE}, or percent-encoded as [USER]:PASSWORD@ before the host.`,
  );
}
