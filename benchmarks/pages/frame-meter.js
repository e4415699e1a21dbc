/** Adds up the time in a page's event handlers, timers and animation callbacks, frame by frame. */

(() => {
  const { requestAnimationFrame, setTimeout } = globalThis;
  const { addEventListener } = EventTarget.prototype;
  /** @type {number[]} */
  const frames = [];
  let spent = 0;
  let animated = false;

  /** @template {Function} F @param {F} callback @returns {F} */
  const metered = (callback) =>
    new Proxy(callback, {
      apply(target, self, parameters) {
        const started = performance.now();
        try {
          return Reflect.apply(target, self, parameters);
        } finally {
          spent += performance.now() - started;
        }
      },
    });

  // What ran since the last frame in which the page painted counts towards this one.
  const frameOver = new MessageChannel();
  frameOver.port1.onmessage = () => {
    frames.push(spent);
    [spent, animated] = [0, false];
  };

  Object.assign(globalThis, {
    /** @param {FrameRequestCallback} callback */
    requestAnimationFrame: (callback) =>
      requestAnimationFrame((time) => {
        if (!animated) frameOver.port2.postMessage(null);
        animated = true;
        metered(callback)(time);
      }),
    /** @param {Function} callback @param {number} [delay] @param {unknown[]} rest */
    setTimeout: (callback, delay, ...rest) => setTimeout(metered(callback), delay, ...rest),
    /** The milliseconds of each frame since the last call, once the page has caught up. */
    async takeFrames() {
      await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
      spent = 0;
      return frames.splice(0);
    },
  });

  EventTarget.prototype.addEventListener = function (type, listener, options) {
    const isInput = typeof listener === "function" && /^(pointer|mouse|wheel|click)/.test(type);
    addEventListener.call(this, type, isInput ? metered(listener) : listener, options);
  };
})();
