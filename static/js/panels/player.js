/** Steps through a run. Step numbers are BigInts: a run can be 10^28 steps long. */

import { assign, find } from "../core/dom.js";
import { _ } from "../core/messages.js";
import { brief, grouped } from "../core/numbers.js";

const STEP_MS = 1000;
const QUICKEST_TICK_MS = 60;
const NOTCHES = 10_000n;

export class Player {
  /** @type {(step: bigint | null, gesture?: string) => void} null stands for the finished run */
  onStep = () => {};
  /** @type {(speed: string) => void} */
  onSpeed = () => {};
  /** @type {(message: string) => void} */
  onBadStep = () => {};
  #host;
  #scrubber;
  #number;
  #speed;
  #last = 0n;
  /** @type {bigint | null} */
  #step = null;
  #timer = 0;

  /** @param {HTMLElement} host */
  constructor(host) {
    this.#host = host;
    this.#scrubber = find(".scrubber", host, HTMLInputElement);
    this.#number = find(".step-number", host, HTMLInputElement);
    this.#speed = find(".speed", host, HTMLSelectElement);
    for (const action of /** @type {const} */ (["first", "back", "toggle", "forward", "last"])) {
      find(`[data-player=${action}]`, host).addEventListener("click", () => this[action]());
    }
    this.#scrubber.addEventListener("input", () => {
      const notches = BigInt(this.#scrubber.max) - 1n || 1n;
      this.pause();
      this.#go(1n + ((BigInt(this.#scrubber.value) - 1n) * (this.#last - 1n)) / notches, "scrub");
    });
    this.#number.addEventListener("change", () => this.#jump(this.#number.value));
    this.#number.addEventListener("focus", () => this.#number.select());
    this.#speed.addEventListener("change", () => this.onSpeed(this.#speed.value));
  }

  get isPlaying() {
    return this.#timer !== 0;
  }

  /** @param {bigint | null} step @param {bigint} last @param {boolean} isWhole whether `last` ends the run */
  show(step, last, isWhole) {
    const host = this.#host;
    const hasMoved = step !== this.#step || last !== this.#last;
    [this.#step, this.#last] = [step, last];
    for (const control of host.querySelectorAll("button, input, select")) {
      assign(control, { disabled: last ? null : "" });
    }
    const at = step ?? (isWhole ? last : 1n);
    const notches = last < NOTCHES ? last : NOTCHES;
    this.#scrubber.max = String(notches || 1n);
    // Rounded up, to come back to the notch that was dragged to.
    const notch = last > 1n ? 1n + ((at - 1n) * (notches - 1n) + last - 2n) / (last - 1n) : 1n;
    this.#scrubber.value = String(notch);
    const total = isWhole ? brief(String(last), 15) : _("over {count}", { count: grouped(last) });
    const shown = last && (step !== null || isWhole) ? grouped(at) : "";
    assign(this.#scrubber, {
      "aria-valuetext": _("step {step} of {total}", { step: shown || "–", total }),
    });
    if (hasMoved || document.activeElement !== this.#number) this.#number.value = shown;
    this.#number.style.width = `${Math.min(grouped(last).length, 40) + 2.5}ch`;
    find(".total", host).textContent = last ? _("of {total}", { total }) : "";
  }

  /** @param {string} speed */
  set speed(speed) {
    this.#speed.value = speed;
    this.#speed.value ||= "1";
  }

  first() {
    this.pause();
    this.#go(1n);
  }

  back() {
    this.pause();
    this.#go((this.#step ?? this.#last) - 1n, "back");
  }

  /** After the last step comes the finished run, and from there this starts again. */
  forward() {
    this.pause();
    this.#go((this.#step ?? 0n) + 1n, "forward");
  }

  last() {
    this.pause();
    this.#step = null;
    this.onStep(null);
  }

  toggle() {
    if (this.isPlaying || !this.#last) {
      this.pause();
      return;
    }
    this.#schedule();
    if (this.#step === null || this.#step === this.#last) this.#go(1n, "play");
  }

  pause() {
    clearTimeout(this.#timer);
    this.#setTimer(0);
  }

  #schedule() {
    const speed = Number(this.#speed.value);
    const stride = Math.ceil((QUICKEST_TICK_MS * speed) / STEP_MS);
    const tick = () => {
      if (this.#step === null || this.#step === this.#last) {
        this.pause();
        this.onStep(null, "play");
        return;
      }
      this.#schedule();
      this.#go(this.#step + BigInt(stride), "play");
    };
    this.#setTimer(setTimeout(tick, (STEP_MS * stride) / speed));
  }

  /** @param {number} timer */
  #setTimer(timer) {
    this.#timer = timer;
    const label = timer ? _("Pause") : _("Play");
    assign(find("[data-player=toggle]", this.#host), {
      "aria-label": label,
      title: label,
      "data-playing": timer ? "" : null,
    });
  }

  /** @param {string} text */
  #jump(text) {
    const power = /^10\^(\d{1,3})$/.exec(text.trim());
    const digits = text.replace(/[\s,_]/g, "");
    const step = power ? 10n ** BigInt(power[1]) : /^\d+$/.test(digits) ? BigInt(digits) : 0n;
    this.pause();
    if (step >= 1n && step <= this.#last) this.#go(step);
    else this.onBadStep(_("Type a step from 1 to {last}.", { last: grouped(this.#last) }));
  }

  /** @param {bigint} step @param {string} [gesture] */
  #go(step, gesture) {
    if (!this.#last) return;
    if (step < 1n) this.onStep(1n, gesture);
    else if (step > this.#last) this.onStep(gesture === "forward" ? null : this.#last, gesture);
    else this.onStep(step, gesture);
  }
}
