import { Declarations } from '../../jvm/define.ts';
import { illegalArgument } from '../../jvm/exception.ts';
import { inetAddressByName, JInetAddress } from './inet-address.ts';
import { JObject, type JRef } from '../../jvm/object.ts';
import { unsupported } from '../../jvm/refusal.ts';
import { isThrown } from '../../jvm/throwable.ts';
import { javaEquals, javaHashCode } from '../../jvm/values.ts';

export const classes = new Declarations();

const MAX_PORT = 65535;

/** Only a value: nothing connects to it. */
class InetSocketAddress extends JObject {
  static override javaName = 'java.net.InetSocketAddress';

  constructor(
    /** A string if it is unresolved. */
    readonly host: JInetAddress | string,
    readonly port: number,
  ) {
    super();
    if (port < 0 || port > MAX_PORT) throw illegalArgument(`port out of range:${port}`);
  }

  get hostName(): string | undefined {
    return typeof this.host === 'string' ? this.host : this.host.hostName;
  }

  override equals(other: JRef): boolean {
    return other instanceof InetSocketAddress && other.port === this.port && javaEquals(this.identity, other.identity);
  }

  override hashCode(): number {
    return (javaHashCode(this.identity) + this.port) | 0;
  }

  override toString(): string {
    const { host, port } = this;
    if (typeof host === 'string') return `${host}/<unresolved>:${port}`;
    return `${host.hostName ?? ''}/${host.bytes.length === 4 ? host.hostAddress : `[${host.hostAddress}]`}:${port}`;
  }

  private get identity(): JRef {
    return typeof this.host === 'string' ? this.host.toLowerCase() : this.host;
  }
}

function checkedHost(name: string | null): string {
  if (name === null) throw illegalArgument("hostname can't be null");
  return name;
}

function resolved(name: string): JInetAddress | string {
  try {
    return inetAddressByName(name);
  } catch (error) {
    if (isThrown(error, 'java.net.UnknownHostException')) return name;
    throw error;
  }
}

classes.define('abstract class java.net.SocketAddress implements Serializable');

classes.define('class java.net.InetSocketAddress extends SocketAddress', {
  'new(String, int)': (name: string | null, port: number) => new InetSocketAddress(resolved(checkedHost(name)), port),
  'new(InetAddress, int)': (address: JInetAddress | null, port: number) => {
    if (!address) throw unsupported("The machine's wildcard address");
    return new InetSocketAddress(address, port);
  },
  'static InetSocketAddress createUnresolved(String, int)': (name: string | null, port: number) =>
    new InetSocketAddress(checkedHost(name), port),
  'final int getPort()': ({ port }: InetSocketAddress) => port,
  'final InetAddress getAddress()': ({ host }: InetSocketAddress) => (host instanceof JInetAddress ? host : null),
  'final boolean isUnresolved()': ({ host }: InetSocketAddress) => typeof host === 'string',
  'final String getHostString()': ({ host, hostName }: InetSocketAddress) =>
    hostName ?? (host as JInetAddress).hostAddress,
  'final String getHostName()': ({ hostName }: InetSocketAddress) => {
    if (hostName === undefined) throw unsupported("Looking up an address's name on the network");
    return hostName;
  },
});
