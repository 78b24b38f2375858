// Karma loads this as a script. scripts/karma-launcher.js answers it.

/** Calls a method of the browser driver's `keyboard` or `mouse`: `realInput('keyboard', 'press', 'Tab')`. */
window.realInput = async (...call) => {
  const headers = { 'Content-Type': 'application/json' };
  const response = await fetch('/real-input', { method: 'POST', headers, body: JSON.stringify(call) });
  if (!response.ok) throw new Error(await response.text());
};
