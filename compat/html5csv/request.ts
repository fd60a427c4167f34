import { Decoder } from '../../src/csv/decode/decoder.js';
import { declaredEncoding } from '../../src/csv/decode/labels.js';
import { attempt, fail, isList, reasonOf } from './errors.js';
import type { DataRequest, Shared, SourceOptions } from './types.js';

export async function readText(name: string, body: Blob | Response, type: string | null): Promise<string> {
  try {
    const bytes = new Uint8Array(await body.arrayBuffer());
    return new Decoder(declaredEncoding(type)).decode(bytes, true).replace(/^\ufeff/, '');
  } catch (thrown) {
    return fail(`cannot read ${name}: ${reasonOf(thrown)}`);
  }
}

/** Form fields as servers written for jQuery expect them: `a[]=1&b[c]=2`. */
function fieldsOf(name: string, value: unknown): string[][] {
  if (typeof value !== 'object' || value === null || value instanceof Date) return [[name, String(value ?? '')]];
  return Object.entries(value).flatMap(([key, item]) => {
    const part = isList(value) && typeof item !== 'object' ? '' : key;
    return fieldsOf(name ? `${name}[${part}]` : key, item);
  });
}

async function send({ url, type = 'GET', headers: given, data }: DataRequest): Promise<Response> {
  const method = type.toUpperCase();
  const headers = new Headers(given);
  const form =
    typeof data === 'string'
      ? data
      : String(new URLSearchParams(data instanceof URLSearchParams ? data : fieldsOf('', data ?? {})));
  if (!form) return fetch(url, { method, headers });
  if (method === 'GET' || method === 'HEAD') {
    const [address] = url.split('#');
    return fetch(`${address}${address.includes('?') ? '&' : '?'}${form}`, { method, headers });
  }
  if (!headers.has('content-type')) headers.set('content-type', 'application/x-www-form-urlencoded; charset=UTF-8');
  return fetch(url, { method, headers, body: form });
}

export async function fetchData(shared: Shared, request: DataRequest, options: SourceOptions): Promise<unknown> {
  const { url } = request;
  const response = await send(request).catch((thrown: unknown) => fail(`cannot fetch ${url}: ${reasonOf(thrown)}`));
  if (!response.ok) fail(`cannot fetch ${url}: the server answered ${response.status} ${response.statusText}`.trim());
  const type = response.headers.get('content-type');
  const text = await readText(url, response, type);
  if (!options.extractData) return { rows: shared.parseCSV(text) };
  const isJson = /\bjson\b/i.test(type ?? '');
  return options.extractData.call(
    shared,
    isJson ? attempt(`${url} is not JSON`, (): unknown => JSON.parse(text)) : text,
  );
}
