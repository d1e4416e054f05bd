import { language, t } from "./language.js";

export const token = new URLSearchParams(location.search).get("token") ?? "";

/** The server has answered, and will not do it. */
export class Refusal extends Error {
  /**
   * @param {number} status
   * @param {string} message
   */
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

/**
 * Gets a path, or posts a body to it. A failure is an Error whose message is for the user.
 * @param {string} path
 * @param {object} [body]
 */
export async function ask(path, body) {
  const headers = { "X-Cantaor-Token": token, "Accept-Language": language };
  const post = {
    method: "POST",
    headers: { ...headers, "Content-Type": "application/json" },
    body: JSON.stringify(body),
  };
  const response = await fetch(path, body ? post : { headers }).catch(() => {
    throw new Error(t("web.no-answer"));
  });
  if (!response.ok) {
    throw new Refusal(response.status, await response.text());
  }
  return response;
}

/**
 * @param {string} path
 * @param {object} [body]
 */
export async function askJson(path, body) {
  return (await ask(path, body)).json();
}

/** @param {number} millis */
export function pause(millis) {
  return new Promise((resume) => setTimeout(resume, millis));
}

/**
 * For what the browser fetches itself, and so without our header: links, audio and scripts.
 * @param {string} path
 */
export function withToken(path) {
  const url = new URL(path, location.href);
  if (token) {
    url.searchParams.set("token", token);
  }
  return url.href;
}
