// Replays the NumPy arithmetic that was recorded when the site was built.
"use strict";
window.propjet = window.propjet || {};

propjet.Tape = (() => {
  const FOLDS = {
    all: [1, (total, a) => +(total && a !== 0)],
    any: [0, (total, a) => +(total || a !== 0)],
    cumsum: [0, (total, a) => total + a],
    max: [-Infinity, Math.max],
    min: [Infinity, Math.min],
    prod: [1, (total, a) => total * a],
    sum: [0, (total, a) => total + a],
  };
  const sizeOf = (shape) => shape.reduce((product, length) => product * length, 1);

  // A content security policy may forbid compiling a loop for each operation, and one loop calling
  // closures is several times slower. So the commonest are written out, and the rest share a switch.
  function loop(operation, out, at, count, A, ia, da, B, ib, db, C, ic, dc) {
    const end = at + count;
    switch (operation) {
      case "multiply": for (; at < end; at++, ia += da, ib += db) out[at] = A[ia] * B[ib]; return;
      case "add": for (; at < end; at++, ia += da, ib += db) out[at] = A[ia] + B[ib]; return;
      case "subtract": for (; at < end; at++, ia += da, ib += db) out[at] = A[ia] - B[ib]; return;
      case "divide": for (; at < end; at++, ia += da, ib += db) out[at] = A[ia] / B[ib]; return;
      case "exp": for (; at < end; at++, ia += da) out[at] = Math.exp(A[ia]); return;
      case "cos": for (; at < end; at++, ia += da) out[at] = Math.cos(A[ia]); return;
      case "where": for (; at < end; at++, ia += da, ib += db, ic += dc) out[at] = A[ia] !== 0 ? B[ib] : C[ic]; return;
    }
    for (; at < end; at++, ia += da, ib += db) {
      const a = A[ia], b = B[ib];
      switch (operation) {
        case "maximum": out[at] = Math.max(a, b); break;
        case "minimum": out[at] = Math.min(a, b); break;
        case "sqrt": out[at] = Math.sqrt(a); break;
        case "negative": out[at] = -a; break;
        case "greater": out[at] = +(a > b); break;
        case "less": out[at] = +(a < b); break;
        case "absolute": out[at] = Math.abs(a); break;
        case "arccos": out[at] = Math.acos(a); break;
        case "arcsin": out[at] = Math.asin(a); break;
        case "arctan": out[at] = Math.atan(a); break;
        case "arctan2": out[at] = Math.atan2(a, b); break;
        case "cbrt": out[at] = Math.cbrt(a); break;
        case "ceil": out[at] = Math.ceil(a); break;
        case "cosh": out[at] = Math.cosh(a); break;
        case "equal": out[at] = +(a === b); break;
        case "expm1": out[at] = Math.expm1(a); break;
        case "floor": out[at] = Math.floor(a); break;
        case "floor_divide": out[at] = b === 0 ? a / b : Math.round((a - (a % b)) / b) - (a % b !== 0 && a < 0 !== b < 0); break;
        case "greater_equal": out[at] = +(a >= b); break;
        case "isfinite": out[at] = +Number.isFinite(a); break;
        case "hypot": out[at] = Math.sqrt(a * a + b * b) || Math.hypot(a, b); break; // The slow form settles NaN beside infinity.
        case "isnan": out[at] = +(a !== a); break;
        case "less_equal": out[at] = +(a <= b); break;
        case "log": out[at] = Math.log(a); break;
        case "log10": out[at] = Math.log10(a); break;
        case "log1p": out[at] = Math.log1p(a); break;
        case "log2": out[at] = Math.log2(a); break;
        case "logical_and": out[at] = +(a !== 0 && b !== 0); break;
        case "logical_not": out[at] = +(a === 0); break;
        case "logical_or": out[at] = +(a !== 0 || b !== 0); break;
        case "not_equal": out[at] = +(a !== b); break;
        case "power": out[at] = a === 1 || (a === -1 && Math.abs(b) === Infinity) ? 1 : a ** b; break;
        case "remainder": out[at] = a % b !== 0 && a < 0 !== b < 0 ? (a % b) + b : a % b; break;
        case "rint": out[at] = Math.abs(a % 1) === 0.5 ? 2 * Math.round(a / 2) : Math.round(a); break;
        case "sign": out[at] = Math.sign(a); break;
        case "sin": out[at] = Math.sin(a); break;
        case "sinh": out[at] = Math.sinh(a); break;
        case "spread": out[at] = a; break;
        case "tan": out[at] = Math.tan(a); break;
        case "tanh": out[at] = Math.tanh(a); break;
        case "trunc": out[at] = Math.trunc(a); break;
        default: throw new Error(`the tape has an unknown operation, ${operation}`);
      }
    }
  }

  function stridesWithin(shape, own) {
    const strides = shape.map(() => 0);
    for (let back = 1, stride = 1; back <= own.length; stride *= own[own.length - back++]) {
      if (own[own.length - back] > 1) strides[shape.length - back] = stride;
    }
    return strides;
  }

  function elementwise({ operation, shape, values: out }, operands) {
    const [a, b = a, c = a] = operands;
    if (operands.every(({ values }) => values.length === 1 || values.length === out.length)) {
      const step = ({ values }) => +(values.length > 1);
      loop(operation, out, 0, out.length, a.values, 0, step(a), b.values, 0, step(b), c.values, 0, step(c));
      return;
    }
    const [sa, sb, sc] = [a, b, c].map((operand) => stridesWithin(shape, operand.shape));
    const last = shape.length - 1;
    for (let at = 0; at < out.length; at += shape[last]) {
      let ia = 0, ib = 0, ic = 0;
      for (let axis = last - 1, rest = at / shape[last]; axis >= 0; axis--) {
        const index = rest % shape[axis];
        rest = (rest - index) / shape[axis];
        ia += index * sa[axis];
        ib += index * sb[axis];
        ic += index * sc[axis];
      }
      loop(operation, out, at, shape[last], a.values, ia, sa[last], b.values, ib, sb[last], c.values, ic, sc[last]);
    }
  }

  function fold({ operation, detail: [length, stride], values: out }, [{ values }]) {
    const [start, combine] = FOLDS[operation];
    const running = operation === "cumsum";
    for (let line = 0; line < values.length / length; line++) {
      let at = (line - (line % stride)) * length + (line % stride), total = start;
      for (let k = 0; k < length; k++, at += stride) {
        total = combine(total, values[at]);
        if (running) out[at] = total;
      }
      if (!running) out[line] = total;
    }
  }

  // The first place of the greatest value times `sign`, or of the first NaN.
  const locate = (sign) => ({ detail: [length, stride], values: out }, [{ values }]) => {
    for (let line = 0; line < out.length; line++) {
      const at = (line - (line % stride)) * length + (line % stride);
      let best = 0;
      for (let k = 1; k < length && !Number.isNaN(values[at + best * stride]); k++) {
        if (!(sign * values[at + k * stride] <= sign * values[at + best * stride])) best = k;
      }
      out[line] = best;
    }
  };

  function gather({ values: out }, [picked, ...parts]) {
    const pool = new Float64Array(parts.reduce((total, part) => total + part.values.length, 0));
    parts.reduce((at, part) => (pool.set(part.values, at), at + part.values.length), 0);
    for (let i = 0; i < out.length; i++) out[i] = pool[picked.values[i]];
  }

  // The index of the last knot at or below x, short of the final knot.
  function intervalOf(knots, x) {
    let low = 0, high = knots.length - 1;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (knots[middle] <= x) low = middle;
      else high = middle;
    }
    return low;
  }

  function interp({ values: out }, operands) {
    const [xs, knots, ys] = operands.map((operand) => operand.values);
    xs.forEach((x, i) => {
      const k = intervalOf(knots, x);
      if (x <= knots[0]) out[i] = ys[0];
      else if (x >= knots[knots.length - 1]) out[i] = ys[ys.length - 1];
      else out[i] = ys[k] + ((ys[k + 1] - ys[k]) / (knots[k + 1] - knots[k])) * (x - knots[k]);
    });
  }

  const OTHERS = {
    argmax: locate(1), argmin: locate(-1), gather, interp,
    reshape: (step, [source]) => step.values.set(source.values),
  };
  const decode = (text) => new Float64Array(Uint8Array.from(atob(text), (c) => c.charCodeAt(0)).buffer);

  return class Tape {
    static intervalOf = intervalOf;

    constructor(recorded) {
      this.steps = [];
      this.sliders = new Map();
      for (const [operation, shape, places, detail] of recorded) {
        const step = { operation, shape, detail, operands: places.map((at) => this.steps[at]), users: [] };
        step.operands.forEach((operand) => operand.users.push(step));
        if (operation === "constant") step.values = decode(detail);
        if (operation === "slider") this.sliders.set(detail, Object.assign(step, { values: Float64Array.of(NaN) }));
        step.stale = !step.values;
        this.steps.push(step);
      }
    }

    // Only what depends on a slider that has moved is computed again.
    set(name, value) {
      const slider = this.sliders.get(name);
      if (!slider || slider.values[0] === value) return;
      slider.values[0] = value;
      for (const pending = [...slider.users]; pending.length; ) {
        const step = pending.pop();
        if (!step.stale) pending.push(...step.users);
        step.stale = true;
      }
    }

    get(place) {
      for (const pending = [this.steps[place]]; pending.length; ) {
        const step = pending[pending.length - 1];
        const waiting = step.stale && step.operands.find((operand) => operand.stale);
        if (waiting) {
          pending.push(waiting);
          continue;
        }
        if (step.stale) {
          step.values ||= new Float64Array(sizeOf(step.shape));
          const run = OTHERS[step.operation] || (step.operation in FOLDS ? fold : elementwise);
          run(step, step.operands);
          step.stale = false;
        }
        pending.pop();
      }
      return this.steps[place].values;
    }
  };
})();
