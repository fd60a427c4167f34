/** The standard name of an encoding, or undefined if this platform cannot decode it. */
export function encodingNamed(label: string): string | undefined {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

/** The encoding that a Content-Type declares, if any. */
export function declaredEncoding(contentType: string | null): string | undefined {
  const label = /;\s*charset="?([^\s;"]+)/i.exec(contentType ?? '')?.[1];
  return label && encodingNamed(label);
}
