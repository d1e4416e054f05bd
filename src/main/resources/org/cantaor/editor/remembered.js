// What the browser keeps of the editor's settings.

const PREFIX = "cantaor.editor.";

/**
 * @param {string} name
 * @returns {any} null if nothing is kept, or the browser keeps nothing
 */
export function recall(name) {
  try {
    return JSON.parse(localStorage.getItem(PREFIX + name) ?? "null");
  } catch {
    return null;
  }
}

/**
 * @param {string} name
 * @param {unknown} value
 */
export function remember(name, value) {
  try {
    localStorage.setItem(PREFIX + name, JSON.stringify(value));
  } catch {
    // The setting still holds until the page is closed.
  }
}

/**
 * Gives a menu the choice that it last had, and tells of that and of each later one.
 * @param {HTMLSelectElement} menu
 * @param {(value: string) => void} chosen
 */
export function rememberMenu(menu, chosen) {
  const kept = recall(menu.id);
  if ([...menu.options].some(({ value }) => value === kept)) {
    menu.value = kept;
  }
  chosen(menu.value);
  menu.addEventListener("change", () => {
    remember(menu.id, menu.value);
    chosen(menu.value);
  });
}
