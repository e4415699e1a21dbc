/** Decodes raw LZMA with lc = 3 and lp = pb = 0, as app/web/offline/page.py packs it. */

/** @param {string} base64 of the unpacked length in four bytes, and then the stream */
export function unpacked(base64) {
  const input = atob(base64);
  let at = 0;
  const next = () => input.charCodeAt(at++);
  const word = () => ((next() * 256 + next()) * 256 + next()) * 256 + next();
  const output = new Uint8Array(word());
  next();
  let [code, range] = [word(), 0xffffffff];

  const refill = () => {
    if (range >= 1 << 24) return;
    range *= 256;
    code = code * 256 + next();
  };
  /** The chances of a 0, in 2048ths. @param {number} count */
  const model = (count) => new Uint16Array(count).fill(1024);
  /** @param {Uint16Array} chances @param {number} index */
  const bit = (chances, index) => {
    const bound = (range >>> 11) * chances[index];
    const one = code >= bound;
    if (one) code -= bound;
    range = one ? range - bound : bound;
    chances[index] += one ? -(chances[index] >> 5) : (2048 - chances[index]) >> 5;
    refill();
    return Number(one);
  };
  /** A number, highest bit first. @param {Uint16Array} chances @param {number} start @param {number} bits */
  const tree = (chances, start, bits) => {
    let node = 1;
    while (node < 1 << bits) node = 2 * node + bit(chances, start + node);
    return node - (1 << bits);
  };
  /** The same, lowest bit first. @type {typeof tree} */
  const reversed = (chances, start, bits) => {
    const forwards = tree(chances, start, bits);
    let value = 0;
    for (let place = 0; place < bits; place++) value = 2 * value + ((forwards >> place) & 1);
    return value;
  };
  /** @param {Uint16Array} chances */
  const length = (chances) => {
    if (!bit(chances, 0)) return 2 + tree(chances, 2, 3);
    return bit(chances, 1) ? 18 + tree(chances, 18, 8) : 10 + tree(chances, 10, 3);
  };

  const [isMatch, isRepeat, isOlder, isThird, isFourth, isLong] = Array(6).fill(12).map(model);
  const [literals, slots, near, aligned] = [0x300 * 8, 4 * 64, 128, 16].map(model);
  const [newLengths, repeatedLengths] = [model(274), model(274)];
  /** @param {number} count of the bytes that the match copies */
  const distance = (count) => {
    const slot = tree(slots, 64 * Math.min(count - 2, 3), 6);
    if (slot < 4) return slot;
    const bits = (slot >> 1) - 1;
    const base = (2 + (slot & 1)) << bits;
    if (slot < 14) return base + reversed(near, base - slot, bits);
    let middle = 0;
    for (let place = 4; place < bits; place++) {
      range >>>= 1;
      middle = 2 * middle + Number(code >= range);
      if (code >= range) code -= range;
      refill();
    }
    return base + 16 * middle + reversed(aligned, 0, 4);
  };

  const distances = [0, 0, 0, 0]; // the latest first
  for (let [end, state] = [0, 0]; end < output.length; ) {
    if (!bit(isMatch, state)) {
      const start = 0x300 * ((output[end - 1] ?? 0) >> 5);
      // After a match, the byte that would have come next guides this one while they agree.
      let [node, isGuided] = [1, state >= 7];
      for (let place = 7; place >= 0; place--) {
        const guide = isGuided ? (output[end - distances[0] - 1] >> place) & 1 : -1;
        const own = bit(literals, start + 256 * (guide + 1) + node);
        node = 2 * node + own;
        isGuided = own === guide;
      }
      output[end++] = node;
      state = state < 4 ? 0 : state - (state < 10 ? 3 : 6);
      continue;
    }
    let count = 1;
    if (!bit(isRepeat, state)) {
      count = length(newLengths);
      distances.pop();
      distances.unshift(distance(count));
      state = state < 7 ? 7 : 10;
    } else {
      const rank = bit(isOlder, state) && (bit(isThird, state) ? 2 + bit(isFourth, state) : 1);
      distances.unshift(...distances.splice(rank, 1));
      if (rank || bit(isLong, state)) count = length(repeatedLengths);
      state = state >= 7 ? 11 : count > 1 ? 8 : 9;
    }
    for (; count > 0; count--, end++) output[end] = output[end - distances[0] - 1];
  }
  return new TextDecoder().decode(output);
}
