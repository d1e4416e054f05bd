/** @type {WeakMap<HTMLSelectElement, string>} */
const shown = new WeakMap();

/**
 * Touches a menu only when there is news, since that would close it in the user's hand.
 * @param {HTMLSelectElement} menu
 * @param {[value: string, label: string][]} options
 * @param {string} chosen
 */
export function fillMenu(menu, options, chosen) {
  const news = JSON.stringify([options, chosen]);
  if (shown.get(menu) !== news) {
    shown.set(menu, news);
    menu.replaceChildren(...options.map(([value, label]) => new Option(label, value)));
    menu.value = chosen;
  }
}

/**
 * Lets the next state set the menu again, as it must when the user's choice was refused.
 * @param {HTMLSelectElement} menu
 */
export function forgetMenu(menu) {
  shown.delete(menu);
}
