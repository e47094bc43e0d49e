/** As `Double.toString`. */
export function doubleToString(value: number): string {
  return javaNotation(value, value.toExponential());
}

/** As `Float.toString`. */
export function floatToString(value: number): string {
  let digits = 0;
  while (digits < 8 && Math.fround(Number(value.toExponential(digits))) !== value) digits++;
  return javaNotation(value, value.toExponential(digits));
}

function javaNotation(value: number, exponential: string): string {
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return Object.is(value, -0) ? '-0.0' : '0.0';
  const withFraction = (text: string): string => (text.includes('.') ? text : `${text}.0`);
  if (Math.abs(value) >= 1e-3 && Math.abs(value) < 1e7) return withFraction(String(Number(exponential)));
  const [mantissa, exponent] = exponential.split('e');
  return `${withFraction(mantissa)}E${Number(exponent)}`;
}
