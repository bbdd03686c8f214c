import { BlockList, isIP } from 'node:net';

type Variables = Record<string, string | undefined>;

const listIn = (value = ''): string[] => value.split(/[\s,]+/).filter(Boolean);

/** Reads `loopback`, addresses and subnets. Undefined where the variable is not set. */
export function readAddresses(variables: Variables, name: string): BlockList | undefined {
  const given = listIn(variables[name]).flatMap((entry) =>
    entry === 'loopback' ? ['127.0.0.0/8', '::1'] : entry,
  );
  if (given.length === 0) return undefined;
  const list = new BlockList();
  for (const entry of given) {
    const [, address = '', prefix] = /^([^/]*)(?:\/(\d+))?$/.exec(entry) ?? [];
    const bits = { 4: 32, 6: 128 }[isIP(address)];
    if (!bits || Number(prefix) > bits)
      throw new Error(
        `${name} takes "loopback", addresses and subnets such as 10.0.0.0/8, but it has "${entry}".`,
      );
    list.addSubnet(address, Number(prefix ?? bits), bits === 32 ? 'ipv4' : 'ipv6');
  }
  return list;
}

/** Reads URLs whose scheme is `scheme`, with or without an "s". They may hold passwords, so no error repeats them. */
export function readUrls(variables: Variables, name: string, scheme: 'http' | 'redis'): string[] {
  const urls = listIn(variables[name]);
  if (urls.some((url) => ![`${scheme}:`, `${scheme}s:`].includes(URL.parse(url)?.protocol ?? '')))
    throw new Error(`${name} must begin with ${scheme}:// or ${scheme}s://.`);
  return urls;
}
