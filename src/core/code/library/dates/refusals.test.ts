import { runStatements } from '../../../../../test/run-statements.ts';
import { expect, test } from 'vitest';

test.each([
  ['BigInteger.TEN.pow(100_000_000)', 'limit', 'more than 1,000,000 digits'],
  ['BigInteger.ONE.shiftLeft(Integer.MAX_VALUE)', 'limit', 'more than 1,000,000 digits'],
  ['new BigDecimal("1e999999999").add(BigDecimal.ONE)', 'limit', 'more than 1,000,000 digits'],
  ['new BigDecimal("1e-999999999").toPlainString()', 'limit', 'more than 1,000,000 digits'],
  ['new SimpleDateFormat("MMMM", new Locale("fi")).format(0L)', 'unsupported', 'locale fi'],
  ['new SimpleDateFormat("yyyy", new Locale("th", "TH"))', 'unsupported', 'locale th_TH'],
  ['new SimpleDateFormat("z", Locale.FRANCE).format(0L)', 'unsupported', 'locale fr_FR'],
  ['NumberFormat.getInstance(new Locale("de", "CH"))', 'unsupported', 'locale de_CH'],
  ['java.net.InetAddress.getByName("host.invalid")', 'unsupported', 'network'],
  ['new java.net.URL("http://host.invalid").openStream()', 'unsupported', 'network'],
])('refuses %s', async (expression, kind, message) => {
  await expect(runStatements('', `Object value = ${expression};`)).rejects.toMatchObject({
    kind,
    message: expect.stringContaining(message),
  });
});
