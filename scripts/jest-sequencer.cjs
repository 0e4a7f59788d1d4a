/* eslint-disable @typescript-eslint/no-require-imports -- jest loads a sequencer with require */
const { default: Sequencer } = require("@jest/test-sequencer");

/** Short files that take long. With no earlier run to go by, jest would start them last. */
const SLOWEST = /(?:docs|labs|bench|playground|html)\.test\.ts$/;

module.exports = class extends Sequencer {
  sort(tests) {
    const rank = ({ path }) => (SLOWEST.test(path) ? 0 : 1);
    return super.sort(tests).toSorted((a, b) => rank(a) - rank(b));
  }
};
