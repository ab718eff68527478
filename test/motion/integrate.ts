/** Runge–Kutta for x'' = acceleration(x, v, t): a reference that shares nothing with the closed forms. */
export function integrate(acceleration, x0, v0, duration, steps = 4000) {
  const h = duration / steps;
  let x = x0;
  let v = v0;
  for (let i = 0; i < steps; i++) {
    const t = i * h;
    const a1 = acceleration(x, v, t);
    const a2 = acceleration(x + (h / 2) * v, v + (h / 2) * a1, t + h / 2);
    const a3 = acceleration(x + (h / 2) * (v + (h / 2) * a1), v + (h / 2) * a2, t + h / 2);
    const a4 = acceleration(x + h * (v + (h / 2) * a2), v + h * a3, t + h);
    x += h * v + ((h * h) / 6) * (a1 + a2 + a3);
    v += (h / 6) * (a1 + 2 * a2 + 2 * a3 + a4);
  }
  return { x, v };
}

/** The acceleration of a spring that pulls towards `target`. */
export const pull = (response, ratio, target) => (x, v) => {
  const omega = (2 * Math.PI) / response;
  return omega * omega * (target - x) - 2 * ratio * omega * v;
};
