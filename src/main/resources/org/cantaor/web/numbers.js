export const FRAMES_PER_SECOND = 100;

/** @param {number} seconds */
export function frameAt(seconds) {
  return Math.round(seconds * FRAMES_PER_SECOND);
}

/**
 * @param {number} value
 * @param {number} low wins over `high`
 * @param {number} high
 */
export function clamp(value, low, high) {
  return Math.max(low, Math.min(high, value));
}

/**
 * @param {number} from
 * @param {number} to
 * @param {number} share 0 gives `from`, 1 gives `to`
 */
export function mix(from, to, share) {
  return from + (to - from) * share;
}

/**
 * With its sign, and a real minus.
 * @param {number} value
 */
export function signed(value) {
  const whole = Math.round(value);
  return whole === 0 ? "0" : `${whole > 0 ? "+" : "−"}${Math.abs(whole)}`;
}

/**
 * As minutes and seconds.
 * @param {number} seconds
 */
export function clockTime(seconds, decimals = 0) {
  const rounded = Math.floor(Math.max(0, seconds) * 10 ** decimals + 1e-6) / 10 ** decimals;
  const rest = (rounded % 60).toFixed(decimals).padStart(decimals ? decimals + 3 : 2, "0");
  return `${Math.floor(rounded / 60)}:${rest}`;
}
