const GLOBALS = new Set(
  `undefined globalThis arguments eval isFinite isNaN parseFloat parseInt decodeURI encodeURI
  decodeURIComponent encodeURIComponent escape unescape JSON console process global fetch crypto
  performance navigator structuredClone queueMicrotask setTimeout clearTimeout setInterval
  clearInterval setImmediate clearImmediate atob btoa URL window self
  document location history localStorage sessionStorage indexedDB caches customElements alert
  confirm prompt postMessage addEventListener removeEventListener dispatchEvent reportError
  requestAnimationFrame cancelAnimationFrame getComputedStyle matchMedia CSS`.split(/\s+/),
);

/** What a JavaScript host may define. Hosts have too many classes to list, so any such name passes. */
export function mayBeGlobal(name: string): boolean {
  return GLOBALS.has(name) || /^(?:[A-Z].*[a-z]|__)/.test(name);
}
