const token = new URLSearchParams(location.search).get("token") ?? "";

/**
 * Gets a path, or posts a body to it. A failure is an Error whose message is for the user.
 * @param {string} path
 * @param {object} [body]
 */
export async function ask(path, body) {
  const post = {
    method: "POST",
    headers: { "Content-Type": "application/json", "X-Cantaor-Token": token },
    body: JSON.stringify(body),
  };
  const response = await fetch(path, body ? post : {}).catch(() => {
    throw new Error("cantaor does not answer. Is it still running?");
  });
  if (!response.ok) {
    throw new Error(await response.text());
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
